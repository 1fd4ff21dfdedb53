package org.lambdajs.engine.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.Program;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.grammar.Grammar;

/** The entry points of parsing. Each throws {@link ParseException}. */
public final class Parser {
  /**
   * How deeply statements, expressions and patterns may nest. It is far above what programs need,
   * and leaves room on a stack of 1 MB for the parser and for each later walk of the tree.
   */
  public static final int MAX_NESTING = 500;

  /** Several times the largest bundles that people ship. */
  public static final int MAX_LENGTH = 1 << 26;

  private final ParseOptions options;
  private final Progress progress;

  public Parser(ParseOptions options) {
    this(options, Progress.UNWATCHED);
  }

  public Parser(ParseOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
  }

  public static boolean isTypeScript(@Nullable String fileName) {
    return fileName != null
        && (fileName.endsWith(".ts") || fileName.endsWith(".mts") || fileName.endsWith(".cts"));
  }

  public static void checkLength(long length) {
    if (length > MAX_LENGTH) {
      throw new ParseException(
          "The source text is longer than the limit of " + MAX_LENGTH + " characters", 0);
    }
  }

  public Program parseScript(String text) {
    return Grammar.script(text, options, progress);
  }

  public Program parseModule(String text) {
    return Grammar.module(text, options, progress);
  }

  /** A script, unless it imports or exports something. */
  public Program parseScriptOrModule(String text) {
    return Grammar.scriptOrModule(text, options, progress);
  }

  /** A function whose body is the whole text, so that offsets in it stay as they are. */
  public Function parseFunctionBody(String text, List<String> parameters, boolean isAsync) {
    return Grammar.functionBody(text, options, progress, parameters, isAsync);
  }

  /** A script whose value is the function of a CommonJS module. */
  public Program parseCommonJs(String text) {
    List<String> parameters = List.of("exports", "require", "module", "__filename", "__dirname");
    Function function = parseFunctionBody(text, parameters, false);
    Span span = function.span();
    Expression value = new Expression.FunctionExpression(span, function);
    return new Program(
        span, false, false, false, List.of(new Statement.ExpressionStatement(span, value)));
  }

  public Program parseEval(String text, EvalContext context) {
    return Grammar.eval(text, options, progress, context);
  }

  /** #sec-createdynamicfunction; {@code parameters} are already joined with commas. */
  public DynamicFunction parseFunction(
      boolean isAsync, boolean isGenerator, String parameters, String body) {
    checkLength((long) parameters.length() + body.length());
    String head =
        (isAsync ? "async function" : "function")
            + (isGenerator ? "*" : "")
            + " anonymous("
            + parameters
            + "\n)";
    String source = head + " {\n" + body + "\n}";
    return new DynamicFunction(
        source, Grammar.dynamicFunction(source, options, progress, head.length()));
  }
}
