package org.lambdajs.engine.runtime;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.Termination;

/** What is left of the {@link Limits} of the host's current call. */
public final class Budget {
  private static final long NANOS_PER_MILLI = 1_000_000;

  /** More than any machine does, and far from overflowing the sum. */
  private static final long MAX_CHARGE = 1L << 53;

  public final Meter steps = new Meter();
  public final Meter bytes = new Meter();

  private final Agent agent;
  private Limits limits = Limits.NONE;
  private long startNanos;
  private long work;

  /** A stop that reached Java code in the middle of the call, which may have caught it. */
  @Nullable Termination pendingStop;

  Budget(Agent agent) {
    this.agent = agent;
  }

  /** The host calls this as each of its outermost calls begins. */
  public void start(Limits newLimits) {
    if (limits != newLimits) {
      // Under G1, storing a reference in an old object takes a fence.
      limits = newLimits;
    }
    steps.start(newLimits.maxSteps());
    bytes.start(newLimits.maxBytes());
    work = 0;
    agent.refuel();
    pendingStop = null;
    if (newLimits.timeoutNanos() != Limits.UNLIMITED) {
      startNanos = System.nanoTime();
    }
  }

  /** Takes time that was not the script's, such as the engine's own loading, off its clock. */
  public void excuse(long nanos) {
    startNanos += nanos;
  }

  String describe(Termination.Reason reason) {
    return switch (reason) {
      case TIMEOUT ->
          "The script needs longer than lambdajs.timeout, which is "
              + limits.timeoutNanos() / NANOS_PER_MILLI
              + " ms";
      case MAX_STEPS ->
          "The script took more than lambdajs.maxSteps, which is " + limits.maxSteps();
      case MAX_MEMORY ->
          "The script allocated more than lambdajs.maxMemory, which is "
              + limits.maxBytes()
              + " bytes";
      case INTERRUPT -> "The script was interrupted";
    };
  }

  /** Whether work that takes so long would end well after the deadline. */
  boolean wouldOverrun(long nanos) {
    long timeout = limits.timeoutNanos();
    return timeout != Limits.UNLIMITED
        && System.nanoTime() - startNanos + nanos - Tuning.MAX_OVERRUN_NANOS > timeout;
  }

  /** Counts work that was done, and says why the script must stop, if it must. */
  Termination.@Nullable Reason check(long units) {
    work += Math.min(units, MAX_CHARGE);
    // The interpreter takes its steps without looking at how many are left.
    steps.spend(0);
    if (Thread.currentThread().isInterrupted()) {
      return Termination.Reason.INTERRUPT;
    }
    if (steps.left < 0 || work / Tuning.WORK_PER_STEP > limits.maxSteps()) {
      return Termination.Reason.MAX_STEPS;
    }
    long timeout = limits.timeoutNanos();
    boolean isLate = timeout != Limits.UNLIMITED && System.nanoTime() - startNanos > timeout;
    return isLate ? Termination.Reason.TIMEOUT : null;
  }
}
