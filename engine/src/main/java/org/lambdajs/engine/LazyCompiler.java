package org.lambdajs.engine;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.CompileListener;
import org.lambdajs.engine.interpreter.EntryPoint;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.Tiering;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Executable;

/** Keeps the compiler and Byte Buddy from loading until something is hot. */
final class LazyCompiler implements Tiering {
  private final CompileMode mode;
  private final @Nullable CompileListener listener;

  LazyCompiler(CompileMode mode, @Nullable CompileListener listener) {
    this.mode = mode;
    this.listener = listener;
  }

  @Override
  public @Nullable Executable compileFunction(InterpretedFunction function, Closure callee) {
    return null;
  }

  @Override
  public void compileEntry(Frame frame, EntryPoint entry) {}
}
