package org.lambdajs.engine.runtime;

import java.util.concurrent.TimeUnit;
import org.lambdajs.engine.runtime.error.Termination;

/**
 * What one evaluation may use: a call from the host, with its jobs, callbacks and continuations.
 *
 * @param timeoutNanos for running, and not for waiting between two turns
 * @param maxSteps a step is a call of a script function or a turn of a loop, in either tier
 * @param maxBytes all that it allocates counts, whether or not it is still in use
 * @param deadlineNanos for the time on the clock
 * @param maxHeap for what its agent keeps alive, from earlier evaluations too
 * @param isMetered whether steps, bytes and time are counted even where they have no limit
 */
public record Limits(
    long timeoutNanos,
    long maxSteps,
    long maxBytes,
    long deadlineNanos,
    long maxHeap,
    boolean isMetered) {
  public static final long UNLIMITED = Long.MAX_VALUE;
  public static final Limits NONE = new Limits(UNLIMITED, UNLIMITED, UNLIMITED);

  public Limits(long timeoutNanos, long maxSteps, long maxBytes) {
    this(timeoutNanos, maxSteps, maxBytes, UNLIMITED, UNLIMITED, false);
  }

  /** Whether the clock must be read as a turn begins. */
  public boolean isTimed() {
    return timeoutNanos != UNLIMITED || deadlineNanos != UNLIMITED || isMetered;
  }

  /** Whether it matters to which evaluation some work is counted. */
  public boolean countsAnything() {
    return isTimed() || maxSteps != UNLIMITED || maxBytes != UNLIMITED;
  }

  /** The lower of each limit. */
  public Limits within(Limits other) {
    return new Limits(
        Math.min(timeoutNanos, other.timeoutNanos),
        Math.min(maxSteps, other.maxSteps),
        Math.min(maxBytes, other.maxBytes),
        Math.min(deadlineNanos, other.deadlineNanos),
        Math.min(maxHeap, other.maxHeap),
        isMetered);
  }

  /** The message of a stop. */
  public String describe(Termination.Reason reason) {
    return switch (reason) {
      case TIMEOUT ->
          "The script needs longer than lambdajs.timeout, which is " + millis(timeoutNanos);
      case DEADLINE ->
          "The script did not finish within lambdajs.deadline, which is " + millis(deadlineNanos);
      case MAX_STEPS -> "The script took more than lambdajs.maxSteps, which is " + maxSteps;
      case MAX_MEMORY ->
          "The script allocated more than lambdajs.maxMemory, which is " + maxBytes + " bytes";
      case MAX_HEAP -> "The scope holds more than lambdajs.maxHeap, which is " + maxHeap + " bytes";
      case INTERRUPT -> "The script was interrupted";
    };
  }

  private static String millis(long nanos) {
    return TimeUnit.NANOSECONDS.toMillis(nanos) + " ms";
  }
}
