package org.lambdajs.engine.syntax;

import org.lambdajs.engine.syntax.ast.Program;
import org.lambdajs.engine.syntax.grammar.Grammar;

/** The entry points of parsing. Threads may share one. Each throws {@link ParseException}. */
public final class Parser {
  /**
   * How deeply statements, expressions and patterns may nest. It is far above what programs need,
   * and leaves room on a stack of 1 MB for the parser and for each later walk of the tree.
   */
  public static final int MAX_NESTING = 500;

  private final ParseOptions options;

  public Parser(ParseOptions options) {
    this.options = options;
  }

  public Program parseScript(String text) {
    return Grammar.script(text, options);
  }

  public Program parseModule(String text) {
    return Grammar.module(text, options);
  }

  public Program parseEval(String text, EvalContext context) {
    return Grammar.eval(text, options, context);
  }

  /** #sec-createdynamicfunction; {@code parameters} are already joined with commas. */
  public DynamicFunction parseFunction(
      boolean isAsync, boolean isGenerator, String parameters, String body) {
    String head =
        (isAsync ? "async function" : "function")
            + (isGenerator ? "*" : "")
            + " anonymous("
            + parameters
            + "\n)";
    String source = head + " {\n" + body + "\n}";
    return new DynamicFunction(source, Grammar.dynamicFunction(source, options, head.length()));
  }
}
