package org.lambdajs.engine.compiler.link;

import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Executable;

/** The base of code for a function that takes its few parameters as Java arguments. */
public abstract class DirectCode extends Executable {
  public static final int MAX_PARAMETERS = 4;

  @Override
  public final Object run(Closure callee, Object self, Object[] arguments) {
    return run(
        callee,
        self,
        Math.min(arguments.length, MAX_PARAMETERS),
        CallArguments.at(arguments, 0),
        CallArguments.at(arguments, 1),
        CallArguments.at(arguments, 2),
        CallArguments.at(arguments, 3));
  }
}
