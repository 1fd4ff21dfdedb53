package org.lambdajs.engine.runtime;

import org.jspecify.annotations.Nullable;

/** What is left of the {@link Limits} of the host's current call. */
public final class Budget {
  private static final long NANOS_PER_MILLI = 1_000_000;

  /** The steps that are left. Generated code counts them only once an agent has had a limit. */
  public long steps = Limits.UNLIMITED;

  private Limits limits = Limits.NONE;
  private long startNanos;
  private long work;
  private boolean countsSteps;
  private @Nullable Assumption uncounted;

  /** The host calls this as each of its outermost calls begins. */
  public void start(Limits newLimits) {
    if (newLimits != limits) {
      limits = newLimits;
    }
    steps = newLimits.maxSteps();
    work = 0;
    if (newLimits.timeoutNanos() != Limits.UNLIMITED) {
      startNanos = System.nanoTime();
    }
    if (steps != Limits.UNLIMITED && !countsSteps) {
      countsSteps = true;
      if (uncounted != null) {
        uncounted.invalidate();
      }
    }
  }

  /** Holds while code need not count steps; null when it must. */
  public @Nullable Assumption uncountedSteps() {
    if (!countsSteps && uncounted == null) {
      uncounted = new Assumption("steps are limited now");
    }
    return countsSteps ? null : uncounted;
  }

  /** Counts work that was done, and says why the script must stop, if it must. */
  @Nullable String check(long units) {
    work += units;
    if (Thread.currentThread().isInterrupted()) {
      return "The script was interrupted";
    }
    if (steps < 0 || work / Tuning.WORK_PER_STEP > limits.maxSteps()) {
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
