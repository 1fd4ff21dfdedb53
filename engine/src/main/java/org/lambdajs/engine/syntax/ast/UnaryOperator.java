package org.lambdajs.engine.syntax.ast;

/** An operator with one operand, other than an update. */
public enum UnaryOperator {
  PLUS("+"),
  MINUS("-"),
  NOT("!"),
  BIT_NOT("~"),
  TYPEOF("typeof"),
  VOID("void"),
  DELETE("delete"),
  /** With the syntax extensions, the parser puts this around the subject of a {@code for-in}. */
  KEYS_OF("in"),
  /** The same for {@code for each}. */
  VALUES_OF("each");

  private final String symbol;

  UnaryOperator(String symbol) {
    this.symbol = symbol;
  }

  /** How the source spells it. */
  public String symbol() {
    return symbol;
  }

  public boolean marksLoopSubject() {
    return this == KEYS_OF || this == VALUES_OF;
  }
}
