package org.lambdajs.engine.compiler;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.build.Compilation;
import org.lambdajs.engine.compiler.emit.ClassFile;
import org.lambdajs.engine.compiler.ir.Graph;
import org.lambdajs.engine.compiler.link.ArrayCode;
import org.lambdajs.engine.compiler.link.CompiledUnit;
import org.lambdajs.engine.compiler.link.DirectCode;
import org.lambdajs.engine.compiler.link.HiddenClasses;
import org.lambdajs.engine.compiler.lower.Lowerings;
import org.lambdajs.engine.interpreter.EntryPoint;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.interpreter.FrameCode;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.Tiering;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Executable;

/** The second tier: builds, writes and installs the code of hot functions and loops. */
public final class Compiler implements Tiering {
  /** The last level, at which nothing is inlined. */
  private static final int MAX_SIZE_LEVEL = 3;

  private final boolean eager;
  private final @Nullable CompileListener listener;

  public Compiler(CompileMode mode, @Nullable CompileListener listener) {
    this.eager = mode == CompileMode.ALWAYS;
    this.listener = listener;
  }

  /**
   * Under {@code compile=always}, the first call runs a class that guesses nothing, the next ones
   * are interpreted for their feedback, and then the usual class is built.
   */
  @Override
  public @Nullable Executable compileFunction(InterpretedFunction function, Closure callee) {
    EntryPoint entry = function.start;
    if (eager && entry.compilations == 0) {
      entry.countdown = 1;
      return (Executable) compile(function, callee, entry, false, "it is about to run");
    }
    Executable code = (Executable) compile(function, callee, entry, true, "it is hot");
    if (code != null) {
      function.instance.executable = code;
    }
    return code;
  }

  @Override
  public void compileEntry(Frame frame, EntryPoint entry) {
    InterpretedFunction function = frame.function;
    boolean resumable = function.bytecode.resumable();
    String reason =
        (resumable ? "it often goes on at " : "its loop is hot at ")
            + CompiledUnit.placeOf(function, entry.pc);
    boolean firstResumption = eager && resumable && entry.compilations == 0;
    entry.code = (FrameCode) compile(function, frame.callee, entry, !firstResumption, reason);
    if (firstResumption) {
      entry.runsOnce = true;
    }
  }

  private @Nullable Object compile(
      InterpretedFunction function,
      Closure callee,
      EntryPoint entry,
      boolean mayGuess,
      String reason) {
    String name = CompiledUnit.nameOf(function);
    boolean speculates = mayGuess && entry.compilations < Tuning.MAX_RECOMPILATIONS;
    entry.compilations++;
    try {
      while (entry.sizeLevel <= MAX_SIZE_LEVEL
          && regionSize(function, entry) <= Tuning.MAX_COMPILED_SIZE) {
        Object code = attempt(function, callee, entry, speculates, reason);
        if (code != null || !speculates) {
          return code;
        }
        entry.sizeLevel++;
      }
      if (listener != null) {
        listener.declined(name, "it is too large for one class, so only its loops are compiled");
      }
    } catch (StackOverflowError overflow) {
      entry.countdown = Tuning.COMPILE_THRESHOLD;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
      reportFailure(name, failure);
    }
    return null;
  }

  private static int regionSize(InterpretedFunction function, EntryPoint entry) {
    int[] code = function.bytecode.code();
    return entry == function.start || function.bytecode.resumable()
        ? code.length
        : code[entry.pc + 1] - entry.pc;
  }

  private @Nullable Object attempt(
      InterpretedFunction function,
      Closure callee,
      EntryPoint entry,
      boolean speculates,
      String reason)
      throws ReflectiveOperationException {
    boolean forCalls = entry == function.start;
    int budget =
        entry.sizeLevel == MAX_SIZE_LEVEL ? 0 : Tuning.INLINING_NODE_BUDGET >> entry.sizeLevel;
    CompiledUnit unit = new CompiledUnit(function, entry, eager, listener);
    Compilation compilation = new Compilation(function, unit, new Lowerings(), speculates, budget);
    Graph graph = compilation.build(callee, forCalls ? -1 : entry.pc);
    Class<?> callBase =
        Compilation.takesArray(function.bytecode) ? ArrayCode.class : DirectCode.class;
    String name = CompiledUnit.nameOf(function);
    ClassFile file =
        ClassFile.write(HiddenClasses.nameFor(name), forCalls ? callBase : FrameCode.class, graph);
    if (file == null) {
      return null;
    }
    if (listener != null) {
      listener.compiled(
          name, reason + " (" + file.methodSize() + " bytes)", file.name(), file.bytes());
    }
    Object code = HiddenClasses.instantiate(file.bytes(), file.constants());
    compilation.registerDependencies();
    return code;
  }

  private void reportFailure(String name, Throwable failure) {
    if (listener != null) {
      listener.failed(name, failure);
    } else {
      System.getLogger(Compiler.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "A function stays in the interpreter, because compiling it failed",
              failure);
    }
  }
}
