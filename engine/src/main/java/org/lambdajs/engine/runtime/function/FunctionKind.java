package org.lambdajs.engine.runtime.function;

import org.lambdajs.engine.runtime.Intrinsic;

/** What decides a script function's properties, and whether it can be called or constructed. */
public enum FunctionKind {
  /** The top level of a script, module or eval. */
  TOP_LEVEL,
  ORDINARY,
  /** Arrow functions, methods, accessors and initialisers: no constructors. */
  METHOD,
  BASE_CONSTRUCTOR,
  DERIVED_CONSTRUCTOR,
  GENERATOR,
  ASYNC,
  ASYNC_GENERATOR;

  public boolean isClassConstructor() {
    return this == BASE_CONSTRUCTOR || this == DERIVED_CONSTRUCTOR;
  }

  public boolean isConstructor() {
    return this == ORDINARY || isClassConstructor();
  }

  public boolean isGenerator() {
    return this == GENERATOR || this == ASYNC_GENERATOR;
  }

  /** What functions of this kind inherit from. */
  public Intrinsic functionPrototype() {
    if (this == GENERATOR) {
      return Intrinsic.GENERATOR_FUNCTION_PROTOTYPE;
    }
    if (this == ASYNC_GENERATOR) {
      return Intrinsic.ASYNC_GENERATOR_FUNCTION_PROTOTYPE;
    }
    return this == ASYNC ? Intrinsic.ASYNC_FUNCTION_PROTOTYPE : Intrinsic.FUNCTION_PROTOTYPE;
  }
}
