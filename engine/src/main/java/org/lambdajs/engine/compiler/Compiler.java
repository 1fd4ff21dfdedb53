package org.lambdajs.engine.compiler;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.build.Compilation;
import org.lambdajs.engine.compiler.emit.ClassFile;
import org.lambdajs.engine.compiler.ir.Graph;
import org.lambdajs.engine.compiler.link.ArrayCode;
import org.lambdajs.engine.compiler.link.BoundUnit;
import org.lambdajs.engine.compiler.link.CompiledUnit;
import org.lambdajs.engine.compiler.link.DirectCode;
import org.lambdajs.engine.compiler.link.HiddenClasses;
import org.lambdajs.engine.compiler.link.PortableUnit;
import org.lambdajs.engine.compiler.lower.Lowerings;
import org.lambdajs.engine.interpreter.EntryPoint;
import org.lambdajs.engine.interpreter.FrameCode;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.PortableSite;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.Executable;
import org.lambdajs.engine.runtime.jfr.Events;
import org.lambdajs.engine.runtime.jfr.Recorder;

/** The second tier: builds, writes and installs the code of hot functions and loops. */
public final class Compiler {
  /** The last level, at which nothing is inlined. */
  private static final int MAX_SIZE_LEVEL = 3;

  private final InterpretedFunction function;
  private final Closure callee;
  private final EntryPoint entry;
  private final @Nullable CompileListener listener;

  /**
   * Under {@code compile=always}, the first run is in a class that guesses nothing, the next one is
   * interpreted for its feedback, and then the usual class is built.
   */
  private final boolean eager;

  private boolean hasInlined;

  /** The size of the class that was made, if one was. */
  private int classBytes;

  public Compiler(Closure callee, EntryPoint entry, @Nullable CompileListener listener) {
    this.function = InterpretedFunction.of(callee.instance);
    this.callee = callee;
    this.entry = entry;
    this.listener = listener;
    this.eager = function.launcher.mode == CompileMode.ALWAYS;
  }

  /** Code for a call, or null to interpret it. */
  public @Nullable Executable compileFunction() {
    if (isBlind()) {
      entry.countdown = 1;
      return (Executable) compile();
    }
    Executable code = (Executable) compile();
    if (code != null) {
      function.instance.executable = code;
    }
    return code;
  }

  /** Gives the entry code that takes over a frame, if it can. */
  public void compileEntry() {
    boolean blind = isBlind();
    entry.code = (FrameCode) compile();
    entry.runsOnce = blind;
  }

  /** Whether the code has not run yet, so that there is nothing to guess from. */
  private boolean isBlind() {
    return eager
        && entry.compilations == 0
        && (entry.kind == EntryPoint.Kind.CALL || entry.kind == EntryPoint.Kind.RESUMPTION);
  }

  private boolean isLoop() {
    return entry.kind == EntryPoint.Kind.LOOP && !function.bytecode.resumable();
  }

  private @Nullable Object compile() {
    boolean speculates = !isBlind() && entry.compilations < Tuning.MAX_RECOMPILATIONS;
    entry.compilations++;
    try {
      Object event = Recorder.isOn() ? Events.beginCompilation() : null;
      Object compiled = size() <= Tuning.MAX_COMPILED_SIZE ? fit(speculates) : null;
      if (compiled == null && speculates && entry.kind == EntryPoint.Kind.SECTION) {
        compiled = attempt(false);
      }
      if (compiled == null) {
        decline();
      }
      if (event != null) {
        Events.endCompilation(
            event,
            CompiledUnit.nameOf(function),
            CompiledUnit.placeOf(function, Math.max(entry.pc, 0)),
            reason(speculates),
            classBytes);
      }
      return compiled;
    } catch (StackOverflowError overflow) {
      entry.countdown = Tuning.COMPILE_THRESHOLD;
    } catch (Termination stop) {
      // The script's own limit, met while the compiler made a built-in or a callee's bytecode.
      entry.compilations--;
      entry.countdown = 0;
      throw stop;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
      reportFailure(listener, CompiledUnit.nameOf(function), failure);
    }
    return null;
  }

  private int size() {
    int[] code = function.bytecode.code();
    if (entry.kind == EntryPoint.Kind.SECTION) {
      return function.code().sections().endOf(entry.pc) - entry.pc;
    }
    return isLoop() ? code[entry.pc + 1] - entry.pc : code.length;
  }

  /** Inlines less and less, until the class is small enough. */
  private @Nullable Object fit(boolean speculates) throws ReflectiveOperationException {
    Object compiled = attempt(speculates);
    while (compiled == null && hasInlined && entry.sizeLevel < MAX_SIZE_LEVEL) {
      entry.sizeLevel++;
      compiled = attempt(speculates);
    }
    return compiled;
  }

  private void decline() {
    entry.isTooLarge = true;
    if (listener != null) {
      listener.declined(
          CompiledUnit.nameOf(function),
          entry.kind == EntryPoint.Kind.SECTION
              ? "its section at "
                  + CompiledUnit.placeOf(function, entry.pc)
                  + " is too large for a class"
              : "it is too large for one class, so it is compiled in parts");
    }
  }

  private @Nullable Object attempt(boolean speculates) throws ReflectiveOperationException {
    int budget =
        entry.sizeLevel == MAX_SIZE_LEVEL ? 0 : Tuning.INLINING_NODE_BUDGET >> entry.sizeLevel;
    CompiledUnit unit =
        entry.portable ? new PortableUnit(entry, eager) : new BoundUnit(function, entry, eager);
    Compilation compilation = new Compilation(function, unit, new Lowerings(), speculates, budget);
    Graph graph = compilation.build(callee, entry);
    hasInlined = compilation.hasInlined();
    String name = CompiledUnit.nameOf(function);
    ClassFile file =
        compilation.builder().size() > Tuning.MAX_NODES
            ? null
            : ClassFile.write(HiddenClasses.nameFor(name), baseClass(), graph);
    if (file == null) {
      return null;
    }
    if (listener != null) {
      String reason = reason(speculates) + " (" + file.methodSize() + " bytes)";
      listener.compiled(name, reason, file.name(), file.bytes());
    }
    Object code = HiddenClasses.instantiate(file.bytes(), file.constants());
    compilation.registerDependencies();
    if (code instanceof FrameCode.Portable portable) {
      portable.sites = graph.sites.stream().map(PortableSite::of).toList();
    }
    classBytes = file.bytes().length;
    return code;
  }

  private Class<?> baseClass() {
    if (entry != function.start) {
      return entry.portable ? FrameCode.Portable.class : FrameCode.class;
    }
    return Compilation.takesArray(function.bytecode) ? ArrayCode.class : DirectCode.class;
  }

  private String reason(boolean speculates) {
    String where = entry.portable ? " over many realms" : "";
    String place =
        entry.kind == EntryPoint.Kind.CALL ? "" : CompiledUnit.placeOf(function, entry.pc);
    String reason =
        switch (entry.kind) {
          case CALL -> speculates || !eager ? "it is hot" : "it is about to run";
          case LOOP -> "its loop is hot at ";
          case RESUMPTION -> "it often goes on at ";
          case SECTION -> "its section is hot at ";
        };
    return reason + place + where;
  }

  public static void reportFailure(
      @Nullable CompileListener listener, String name, Throwable failure) {
    if (listener != null) {
      listener.failed(name, failure);
    } else {
      System.getLogger(Compiler.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "Hot code stays in the interpreter, because compiling it failed",
              failure);
    }
  }
}
