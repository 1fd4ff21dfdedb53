package org.lambdajs.engine.compiler.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.CompileListener;
import org.lambdajs.engine.interpreter.EntryPoint;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.jfr.Events;
import org.lambdajs.engine.runtime.jfr.Recorder;

/** The state behind one generated class: how it is left, and when it is dropped. */
public abstract sealed class CompiledUnit permits BoundUnit, PortableUnit {
  /** Dropped code waits longer each time, up to this power of two. */
  private static final int MAX_BACK_OFF = 6;

  /** Bound code reads this before it relies on an assumption, if script has run meanwhile. */
  public boolean stale;

  final EntryPoint entry;

  private final boolean eager;
  private List<ExitPlan> exits = List.of();
  private int wrongGuesses;

  CompiledUnit(EntryPoint entry, boolean eager) {
    this.entry = entry;
    this.eager = eager;
  }

  public static String nameOf(InterpretedFunction function) {
    FunctionInfo info = function.instance.info;
    if (info.kind() == FunctionKind.TOP_LEVEL) {
      return function.instance.script.fileName();
    }
    return info.name().isEmpty() ? "<anonymous>" : info.name();
  }

  public static String placeOf(InterpretedFunction function, int pc) {
    Location location = Location.of(function.instance, pc);
    return location.fileName() + ":" + location.line() + ":" + location.column();
  }

  public final void setExits(List<ExitPlan> plans) {
    exits = plans;
  }

  final ExitPlan planOf(Exit exit) {
    return exits.get(exit.index);
  }

  /** Goes on in the interpreter. Returns the result, or null if the code had taken over a frame. */
  abstract @Nullable Object leave(Exit exit);

  private static @Nullable CompileListener listenerOf(InterpretedFunction function) {
    return ((CompileListener.Keeper) function.launcher.tiering).listener();
  }

  /** Notes a wrong guess of the code that was built from {@code profile}. */
  final void learnFrom(ExitPlan plan, Frame outermost, Profile profile) {
    Frame inner = outermost.innermost();
    InterpretedFunction function = outermost.function;
    profile.noteFailure(inner.pc, plan.version());
    CompileListener listener = listenerOf(function);
    boolean records = Recorder.isOnWithRoom(function.realm.agent);
    if (listener != null || records) {
      String reason =
          plan.kind() == ExitKind.NEVER_RAN
              ? "this code had never run"
              : Opcode.of(inner.function.bytecode.code()[inner.pc])
                  + " met a value that it had not seen";
      String place = placeOf(inner.function, inner.pc);
      if (listener != null) {
        listener.exited(nameOf(function), place, reason);
      }
      if (records) {
        Events.exited(nameOf(function), place, reason);
      }
    }
    // Each exit in a recursion leaves an interpreter on the Java stack, so deep ones count more.
    wrongGuesses += 1 + function.realm.agent.stack.depth / Tuning.CALLS_PER_PROBE;
    if (wrongGuesses
        >= (eager ? Tuning.EAGER_THRESHOLD : backedOff(Tuning.EXITS_BEFORE_RECOMPILING))) {
      drop(function, "it was left too often");
    }
  }

  final boolean learnsFrom(ExitPlan plan) {
    return !stale && (plan.kind() == ExitKind.WRONG_GUESS || plan.kind() == ExitKind.NEVER_RAN);
  }

  private int backedOff(int count) {
    return count << Math.min(entry.compilations - 1, MAX_BACK_OFF);
  }

  final void drop(InterpretedFunction function, String reason) {
    if (stale) {
      return;
    }
    stale = true;
    if (entry == function.start) {
      function.instance.executable = function;
    }
    entry.code = null;
    entry.countdown = eager ? 1 : backedOff(Tuning.RECOMPILE_DELAY);
    CompileListener listener = listenerOf(function);
    if (listener != null) {
      listener.invalidated(nameOf(function), reason);
    }
    if (Recorder.isOnWithRoom(function.realm.agent)) {
      Events.dropped(nameOf(function), placeOf(function, Math.max(entry.pc, 0)), reason);
    }
  }
}
