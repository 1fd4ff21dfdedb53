package org.lambdajs.engine.compiler.link;

import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Executable;

/** The base of code for a function that has many parameters, or needs all its arguments. */
public abstract class ArrayCode extends Executable {
  @Override
  public final Object run(
      Closure callee, Object self, int count, Object a, Object b, Object c, Object d) {
    return run(callee, self, CallArguments.pack(count, a, b, c, d));
  }
}
