package org.lambdajs.engine.compiler.emit;

import static java.util.Objects.requireNonNull;

import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Graph;
import org.lambdajs.engine.compiler.link.BoundUnit;
import org.lambdajs.engine.runtime.Meter;
import org.lambdajs.engine.runtime.Tuning;

/** What bound code counts in JVM locals, and reports to its agent only now and then. */
final class Counters {
  /** The work that the method's loops may do before they poll. */
  final Locals.@Nullable Local fuel;

  /** The steps that the meter has not heard of. */
  private final Locals.@Nullable Local steps;

  private final Graph graph;
  private final Code code;

  Counters(Graph graph, Locals locals, Code code) {
    this.graph = graph;
    this.code = code;
    this.fuel =
        graph.unit instanceof BoundUnit && graph.blocks.stream().anyMatch(block -> block.isLoopHead)
            ? locals.reserve(int.class)
            : null;
    this.steps = graph.batchedSteps == null ? null : locals.reserve(int.class);
  }

  /** A step uses fuel too, which bounds a batch however many steps a turn takes. */
  void countStep() {
    code.out.visitIincInsn(requireNonNull(steps).index(), 1);
    if (fuel != null) {
      code.out.visitIincInsn(fuel.index(), -1);
    }
  }

  void reportSteps() {
    if (steps != null) {
      code.push(graph.batchedSteps, Meter.class);
      code.load(steps);
      code.invoke(Meter.class, "spend", int.class);
      code.push(0);
      code.store(steps);
    }
  }

  /** Jumps unless it is time to poll. */
  void countTurn(Label whileFuelLasts) {
    code.out.visitIincInsn(requireNonNull(fuel).index(), -1);
    code.load(fuel);
    code.out.visitJumpInsn(Opcodes.IFGT, whileFuelLasts);
  }

  void reportTurns() {
    if (fuel != null) {
      code.push(graph.unit, BoundUnit.class);
      code.load(fuel);
      code.invoke(BoundUnit.class, "settle", int.class);
    }
  }

  int initialValue(Locals.Local local) {
    return local == fuel ? Tuning.POLL_INTERVAL : 0;
  }
}
