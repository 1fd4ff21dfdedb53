package org.lambdajs.engine.interpreter;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Executable;

/** Decides when and how a function leaves the interpreter. */
public interface Tiering {
  /** Code for a call of a hot function, or null to interpret it. Either may be installed. */
  @Nullable Executable compileFunction(InterpretedFunction function, Closure callee);

  /** Gives the entry its code, if it can. */
  void compileEntry(Frame frame, EntryPoint entry);
}
