package org.lambdajs.engine.runtime.function;

/** Runs the body of a script function. The interpreter and each generated class extend it. */
public abstract class Executable {
  /** Takes up to four arguments; those past {@code count} are undefined. */
  public abstract Object run(
      Closure callee, Object self, int count, Object a, Object b, Object c, Object d);

  /** Takes any number of arguments, in an array that nobody changes afterwards. */
  public abstract Object run(Closure callee, Object self, Object[] arguments);
}
