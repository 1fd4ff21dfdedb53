package org.lambdajs.engine.compiler.build;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.BoundUnit;
import org.lambdajs.engine.compiler.link.CompiledUnit;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.Budget;
import org.lambdajs.engine.runtime.Meter;

/**
 * Makes code count its steps and bytes. Bound code counts only what its agent has had a limit on.
 * While plenty of steps are left, it counts them in a local and tests nothing. It is dropped when
 * the limit comes near, so the script still stops at the very step at which the interpreter would.
 */
public final class Metering {
  private final Compilation compilation;
  private final CompiledUnit unit;
  private final Budget budget;

  /** Set while steps are counted in batches. */
  private @Nullable Assumption ample;

  Metering(Compilation compilation, CompiledUnit unit, Budget budget) {
    this.compilation = compilation;
    this.unit = unit;
    this.budget = budget;
  }

  /**
   * Whether the code must keep its locals findable. Portable code has a variant for each answer.
   */
  boolean namesLocals() {
    Assumption unlimited = budget.heapUnlimited();
    if (unlimited != null && unit instanceof BoundUnit) {
      compilation.assumeOnEntry(unlimited);
    }
    return unlimited == null;
  }

  /** Comes first in each build of bound code. */
  void begin() {
    ample = isInUse(budget.steps) ? budget.steps.ample() : null;
    if (ample != null) {
      compilation.assumeOnEntry(ample);
      compilation.builder().graph.batchedSteps = budget.steps;
    }
  }

  /** Comes before each step but a call's first, at an instruction that can run again. */
  void prepareStep() {
    if (ample != null) {
      compilation.assume(ample);
    }
  }

  /** Comes just before a loop's head, which will prove this for the first turn. */
  void prepareLoop() {
    GraphBuilder g = compilation.builder();
    if (ample != null) {
      g.remember(g.constant(unit), "stale", g.constant(false));
    }
  }

  /** Comes first in a loop's head. A poll may find the limit near, and so may a call. */
  void startTurn(Instruction head) {
    GraphBuilder g = head.g;
    if (ample == null) {
      return;
    }
    g.facts.owesSteps = true;
    Node self = g.constant(unit);
    if (g.known(self, "stale") == null) {
      prepareStep();
    } else {
      g.block.afterPoll = g.guard(g.not(g.loadField(self, "stale")), head.guardExit());
    }
  }

  /** Counts a call or a turn of a loop at the builder's position. */
  void countStep() {
    GraphBuilder g = compilation.builder();
    if (g.isPortable()) {
      g.notePlace();
      g.effect(Budget.class, "step", runningBudget(g));
    } else if (ample != null) {
      g.batchStep();
    } else if (isInUse(budget.steps)) {
      g.meter(
          BoundUnit.class,
          "step",
          g.constant(unit),
          g.constant(budget.steps),
          requireNonNull(g.graph.depth),
          g.site());
    }
  }

  /** Counts bytes that the code allocates by itself. */
  public void countAllocation(int bytes) {
    GraphBuilder g = compilation.builder();
    g.noteAllocation();
    if (g.isPortable()) {
      g.notePlace();
      g.effect(Budget.class, "chargeInline", runningBudget(g), g.constant(bytes));
    } else if (isInUse(budget.bytes)) {
      g.meter(
          BoundUnit.class,
          "allocate",
          g.constant(unit),
          g.constant(budget.bytes),
          requireNonNull(g.graph.depth),
          g.site(),
          g.constant(bytes));
    }
  }

  private static Node runningBudget(GraphBuilder g) {
    return g.finalField(g.finalField(g.realm(), "agent"), "budget");
  }

  private boolean isInUse(Meter meter) {
    Assumption unused = meter.unused();
    if (unused != null) {
      compilation.assumeOnEntry(unused);
    }
    return unused == null;
  }
}
