package org.lambdajs.engine.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.error.SourceMapLink;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.Program;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.grammar.Grammar;
import org.lambdajs.engine.syntax.lexer.Lexer;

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
  private @Nullable String sourceUrl;
  private @Nullable String sourceMappingUrl;
  private boolean isModuleOfTypes;

  public Parser(ParseOptions options) {
    this(options, Progress.UNWATCHED);
  }

  public Parser(ParseOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
  }

  public ParseOptions options() {
    return options;
  }

  public Progress progress() {
    return progress;
  }

  /** For the grammar, once the lexer has reached the end. */
  public void noteUrls(Lexer lexer) {
    sourceUrl = lexer.sourceUrl;
    sourceMappingUrl = lexer.sourceMappingUrl;
  }

  /** For the grammar: whether the text imported or exported types, and nothing else. */
  public void noteModuleOfTypes(boolean isOne) {
    isModuleOfTypes = isOne;
  }

  /**
   * The text that was parsed last, with the name and the map that its comments give.
   *
   * @param givenMap a map to use instead
   */
  public Source sourceOf(
      String text, @Nullable String dynamicName, @Nullable SourceMapLink givenMap) {
    boolean usesComment = givenMap == null && sourceMappingUrl != null;
    return new Source(
        text,
        dynamicName,
        sourceUrl,
        usesComment ? SourceMapLink.toUrl(requireNonNull(sourceMappingUrl)) : givenMap);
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
    return Grammar.script(text, this);
  }

  public Program parseModule(String text) {
    return Grammar.module(text, this);
  }

  /** A script, unless it imports or exports something. */
  public Program parseScriptOrModule(String text) {
    return Grammar.scriptOrModule(text, this);
  }

  /** A function whose body is the whole text, so that offsets in it stay as they are. */
  public Function parseFunctionBody(String text, List<String> parameters, boolean isAsync) {
    return Grammar.functionBody(text, this, parameters, isAsync);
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

  /** As above, where to import or export only types makes an ES module too. */
  public Program parseCommonJsUnlessModule(String text) {
    Program program = parseCommonJs(text);
    if (isModuleOfTypes) {
      throw new ParseException("A file that imports or exports types is an ES module", 0);
    }
    return program;
  }

  public Program parseEval(String text, EvalContext context) {
    return Grammar.eval(text, this, context);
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
    return new DynamicFunction(source, Grammar.dynamicFunction(source, this, head.length()));
  }
}
