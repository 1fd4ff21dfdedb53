package org.lambdajs.engine.interpreter;

import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Executable;
import org.lambdajs.engine.runtime.function.FunctionInstance;

/** Stands in for every function until its first call, which generates its bytecode. */
public final class Launcher extends Executable {
  final CompileMode mode;
  final Tiering tiering;

  public Launcher(CompileMode mode, Tiering tiering) {
    this.mode = mode;
    this.tiering = tiering;
  }

  @Override
  public Object run(
      Closure callee, Object self, int count, Object a, Object b, Object c, Object d) {
    return install(callee.instance).run(callee, self, count, a, b, c, d);
  }

  @Override
  public Object run(Closure callee, Object self, Object[] arguments) {
    return install(callee.instance).run(callee, self, arguments);
  }

  /** The function's first tier. */
  public InterpretedFunction install(FunctionInstance instance) {
    if (instance.baseline instanceof InterpretedFunction known) {
      return known;
    }
    InterpretedFunction function = new InterpretedFunction(instance, this);
    instance.baseline = function;
    instance.executable = function;
    return function;
  }
}
