package org.lambdajs.engine.compiler.ir;

/** A question that a JVM branch can ask. */
public enum Condition {
  IS_TRUE,
  IS_NULL,
  SAME,
  INT_EQUAL,
  INT_LESS,
  INT_LESS_OR_EQUAL,
  DOUBLE_EQUAL,
  DOUBLE_LESS,
  DOUBLE_LESS_OR_EQUAL
}
