package org.lambdajs.engine.syntax;

import org.lambdajs.engine.syntax.ast.Program;

/** The entry points of parsing. Threads may share one. Each throws {@link ParseException}. */
public final class Parser {
  private final ParseOptions options;

  public Parser(ParseOptions options) {
    this.options = options;
  }

  public Program parseScript(String text) {
    throw new UnsupportedOperationException();
  }

  public Program parseModule(String text) {
    throw new UnsupportedOperationException();
  }

  public Program parseEval(String text, EvalContext context) {
    throw new UnsupportedOperationException();
  }

  /** #sec-createdynamicfunction; {@code parameters} are already joined with commas. */
  public DynamicFunction parseFunction(
      boolean isAsync, boolean isGenerator, String parameters, String body) {
    throw new UnsupportedOperationException();
  }
}
