package org.lambdajs.engine;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.CompileListener;
import org.lambdajs.engine.compiler.Compiler;
import org.lambdajs.engine.interpreter.EntryPoint;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.Tiering;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Headroom;
import org.lambdajs.engine.runtime.Tuning;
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
    return hasHeadroom(function.start)
        ? new Compiler(mode, listener).compileFunction(function, callee)
        : null;
  }

  @Override
  public void compileEntry(Frame frame, EntryPoint entry) {
    if (hasHeadroom(entry)) {
      new Compiler(mode, listener).compileEntry(frame, entry);
    }
  }

  /** Deep in a recursion, compiling waits for a later call. */
  private static boolean hasHeadroom(EntryPoint entry) {
    try {
      Headroom.require();
      return true;
    } catch (StackOverflowError overflow) {
      entry.countdown = Tuning.COMPILE_THRESHOLD;
      return false;
    }
  }
}
