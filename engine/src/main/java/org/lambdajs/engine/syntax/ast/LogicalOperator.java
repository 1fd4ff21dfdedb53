package org.lambdajs.engine.syntax.ast;

/** An operator that may skip its right operand. */
public enum LogicalOperator {
  AND("&&"),
  OR("||"),
  COALESCE("??");

  private final String symbol;

  LogicalOperator(String symbol) {
    this.symbol = symbol;
  }

  /** How the source spells it. */
  public String symbol() {
    return symbol;
  }
}
