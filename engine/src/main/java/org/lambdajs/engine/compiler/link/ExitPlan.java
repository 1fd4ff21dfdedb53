package org.lambdajs.engine.compiler.link;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Closure;

/**
 * How to rebuild the interpreter's frames from what an {@link Exit} collected.
 *
 * @param depth the compiled frame's depth, or null if the code left it alone
 * @param takenOver the outermost frame, if it exists already
 * @param frames outermost first
 */
public record ExitPlan(
    ExitKind kind,
    int version,
    @Nullable Recipe depth,
    @Nullable Recipe takenOver,
    List<FramePlan> frames) {

  /** For a frame that was taken over and has not moved. */
  public static final int SAME_PC = -1;

  /** Where one value comes from. */
  public sealed interface Recipe {
    @Nullable Object make(Exit exit);
  }

  /** A value that was known when the code was built. */
  public record Known(@Nullable Object value) implements Recipe {
    @Override
    public @Nullable Object make(Exit exit) {
      return value;
    }
  }

  /** A value that the exit collected. */
  public record Saved(int index) implements Recipe {
    @Override
    public @Nullable Object make(Exit exit) {
      return exit.values[index];
    }
  }

  /** The arguments of an inlined call, which the code never had to allocate. */
  public record Arguments(List<Recipe> values) implements Recipe {
    @Override
    public Object make(Exit exit) {
      Object[] made = new Object[values.size()];
      for (int i = 0; i < made.length; i++) {
        made[i] = requireNonNull(values.get(i).make(exit));
      }
      return new CallArguments(made);
    }
  }

  /** One frame, and the registers to write. */
  public record FramePlan(
      int pc, Recipe callee, Map<Integer, Recipe> registers, @Nullable Recipe constructed) {}

  private static Frame newFrame(Closure callee) {
    return new Frame(InterpretedFunction.of(callee.instance), callee, UNDEFINED);
  }

  /** Returns the outermost frame, with the inlined ones hanging from it. */
  Frame rebuild(Exit exit) {
    Frame outermost = null;
    Frame previous = null;
    for (FramePlan plan : frames) {
      Frame frame =
          previous == null && takenOver != null
              ? (Frame) requireNonNull(takenOver.make(exit))
              : newFrame((Closure) requireNonNull(plan.callee.make(exit)));
      frame.pc = plan.pc == SAME_PC ? frame.pc : plan.pc;
      for (Map.Entry<Integer, Recipe> register : plan.registers.entrySet()) {
        frame.write(register.getKey(), register.getValue().make(exit));
      }
      if (previous == null) {
        outermost = frame;
      } else {
        previous.pendingCall = frame;
        frame.constructed = plan.constructed == null ? null : plan.constructed.make(exit);
      }
      previous = frame;
    }
    requireNonNull(previous).thrown = exit.thrown;
    return requireNonNull(outermost);
  }
}
