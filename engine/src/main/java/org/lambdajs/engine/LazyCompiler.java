package org.lambdajs.engine;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.CompileListener;
import org.lambdajs.engine.compiler.Compiler;
import org.lambdajs.engine.interpreter.EntryPoint;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.Tiering;
import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.engine.runtime.Headroom;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Executable;

/** Keeps the compiler and Byte Buddy from loading until something is hot. */
final class LazyCompiler implements Tiering, CompileListener.Keeper {

  /** Each kind of instruction loads more of it. */
  private static final FirstUse COMPILER = new FirstUse(8);

  private final @Nullable CompileListener listener;

  LazyCompiler(@Nullable CompileListener listener) {

    this.listener = listener;
  }

  @Override
  public @Nullable CompileListener listener() {
    return listener;
  }

  @Override
  public @Nullable Executable compileFunction(InterpretedFunction function, Closure callee) {
    if (!isGoodTime(function, function.start)) {
      return null;
    }
    COMPILER.expect(callee.realm.agent);
    return new Compiler(callee, function.start, listener).compileFunction();
  }

  @Override
  public void compileEntry(Frame frame, EntryPoint entry) {
    if (isGoodTime(frame.function, entry)) {
      COMPILER.expect(frame.callee.realm.agent);
      new Compiler(frame.callee, entry, listener).compileEntry();
    }
  }

  /** Under a debugger's eyes, or deep in a recursion, compiling waits for a later call. */
  private static boolean isGoodTime(InterpretedFunction function, EntryPoint entry) {
    boolean isGood = !function.launcher.isWatched() && hasHeadroom();
    if (!isGood) {
      entry.countdown = Tuning.COMPILE_THRESHOLD;
    }
    return isGood;
  }

  private static boolean hasHeadroom() {
    try {
      Headroom.require();
      return true;
    } catch (StackOverflowError overflow) {
      return false;
    }
  }
}
