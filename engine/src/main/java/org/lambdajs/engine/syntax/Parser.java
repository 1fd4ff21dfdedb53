package org.lambdajs.engine.syntax;

import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.syntax.ast.Program;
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
