package org.lambdajs.engine.syntax.ast;

/** The syntactic form of a function, apart from being async or a generator. */
public enum FunctionKind {
  /** Written with the {@code function} keyword. */
  NORMAL,
  ARROW,
  METHOD,
  GETTER,
  SETTER,
  BASE_CONSTRUCTOR,
  DERIVED_CONSTRUCTOR,
  STATIC_BLOCK
}
