package org.lambdajs.jsr223;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.bytecode.CodeCache;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.error.SourceMapLink;
import org.lambdajs.engine.runtime.module.ModuleCode;
import org.lambdajs.engine.syntax.Parser;

/**
 * A script or a module, ready to run in any realm.
 *
 * @param module null for a script
 */
public record ParsedText(FunctionCode function, @Nullable ModuleCode module) {
  public static boolean isModule(@Nullable String fileName) {
    return fileName != null && (fileName.endsWith(".mjs") || fileName.endsWith(".mts"));
  }

  /** Throws a {@code ParseException} for a syntax error. */
  public static ParsedText of(String text, @Nullable String fileName) {
    return of(text, fileName, false, null, null);
  }

  /** With {@code extended}, a script may use Nashorn's syntax. A module never may. */
  static ParsedText of(
      String text,
      @Nullable String fileName,
      boolean extended,
      @Nullable SourceOptions options,
      @Nullable Agent agent) {
    CodeCache compiler = Engine.codeFor(fileName, extended && !isModule(fileName));
    if (options != null) {
      SourceMapLink map = options.mapLink();
      compiler = map == null ? compiler : compiler.withMap(map);
      if (options.isFunctionBody()) {
        return new ParsedText(compiler.functionBody(text, options.isAsync(), agent), null);
      }
    }
    if (isModule(fileName)) {
      ModuleCode module = compiler.module(text, agent);
      return new ParsedText((FunctionCode) module.function(), module);
    }
    if (Parser.isTypeScript(fileName)) {
      FunctionCode code = compiler.scriptOrModule(text, agent);
      return new ParsedText(code, code.asModule());
    }
    return new ParsedText(compiler.script(text, agent), null);
  }

  Session.Work evaluation(LambdaJsEngine engine, String fileName) {
    return module == null
        ? new Evaluation(function, fileName)
        : ModuleEvaluation.of(engine, module, fileName);
  }
}
