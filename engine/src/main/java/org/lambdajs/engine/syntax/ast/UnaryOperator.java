package org.lambdajs.engine.syntax.ast;


/** An operator with one operand, other than an update. */
public enum UnaryOperator {
  PLUS("+"),
  MINUS("-"),
  NOT("!"),
  BIT_NOT("~"),
  TYPEOF("typeof"),
  VOID("void"),
  DELETE("delete");

  private final String symbol;

  UnaryOperator(String symbol) {
    this.symbol = symbol;
  }

  /** How the source spells it. */
  public String symbol() {
    return symbol;
  }
}
