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

  static boolean isTypeScript(@Nullable String fileName, @Nullable SourceOptions options) {
    return Parser.isTypeScript(fileName) && (options == null || !options.forcesJavaScript());
  }

  /** Throws a {@code ParseException} for a syntax error. */
  public static ParsedText of(String text, @Nullable String fileName) {
    return compile(Engine.codeFor(fileName, false), text, fileName, null, null);
  }

  /** A script may use Nashorn's syntax if the engine has it. A module never may. */
  static ParsedText of(
      LambdaJsEngine engine,
      String text,
      @Nullable String fileName,
      @Nullable SourceOptions options,
      @Nullable Agent agent) {
    boolean isMisnamed = Parser.isTypeScript(fileName) && !isTypeScript(fileName, options);
    String syntaxName = isMisnamed ? null : fileName;
    CodeCache usual = Engine.codeFor(syntaxName, engine.settings.nashorn && !isModule(syntaxName));
    return compile(engine.language.instrumented(fileName, usual), text, syntaxName, options, agent);
  }

  private static ParsedText compile(
      CodeCache usual,
      String text,
      @Nullable String fileName,
      @Nullable SourceOptions options,
      @Nullable Agent agent) {
    CodeCache compiler = usual;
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

  Turns.Work evaluation(LambdaJsEngine engine, String fileName) {
    return module == null
        ? new ScriptRun(function, fileName)
        : ModuleEvaluation.of(engine, module, fileName);
  }
}
