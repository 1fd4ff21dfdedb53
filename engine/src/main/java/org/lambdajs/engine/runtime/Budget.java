package org.lambdajs.engine.runtime;

import org.jspecify.annotations.Nullable;

/** What is left of the {@link Limits} of the host's current call. */
public final class Budget {
  private static final long NANOS_PER_MILLI = 1_000_000;

  public final Meter steps = new Meter();
  public final Meter bytes = new Meter();

  private Limits limits = Limits.NONE;
  private long startNanos;
  private long work;

  /** The host calls this as each of its outermost calls begins. */
  public void start(Limits newLimits) {
    limits = newLimits;
    steps.start(newLimits.maxSteps());
    bytes.start(newLimits.maxBytes());
    work = 0;
    if (newLimits.timeoutNanos() != Limits.UNLIMITED) {
      startNanos = System.nanoTime();
    }
  }

  String describeMemoryLimit() {
    return "The script allocated more than lambdajs.maxMemory, which is "
        + limits.maxBytes()
        + " bytes";
  }

  /** Counts work that was done, and says why the script must stop, if it must. */
  @Nullable String check(long units) {
    work += units;
    if (Thread.currentThread().isInterrupted()) {
      return "The script was interrupted";
    }

    if (steps.left < 0 || work / Tuning.WORK_PER_STEP > limits.maxSteps()) {
      return "The script took more than lambdajs.maxSteps, which is " + limits.maxSteps();
    }
    long timeout = limits.timeoutNanos();
    if (timeout != Limits.UNLIMITED && System.nanoTime() - startNanos > timeout) {
      return "The script ran longer than lambdajs.timeout, which is "
          + timeout / NANOS_PER_MILLI
          + " ms";
    }
    return null;
  }
}
