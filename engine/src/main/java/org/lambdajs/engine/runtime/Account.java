package org.lambdajs.engine.runtime;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.Termination;

/** What an evaluation has used in its turns so far. Only one that outlives a turn needs it. */
public final class Account {
  long steps;
  long bytes;
  long nanos;
  long work;

  /** When its clock began, as {@link Budget#now} tells it. */
  volatile long openedAt;

  private final Budget budget;
  private volatile Termination.@Nullable Reason ending;

  Account(Budget budget, long openedAt) {
    this.budget = budget;
    this.openedAt = openedAt;
  }

  /** Negative once the deadline has passed. Any thread may ask. */
  public long nanosLeft(Limits limits) {
    return limits.deadlineNanos() - (budget.now() - openedAt);
  }

  /** Stops the turn that is running, if there is one. Any thread may call it. */
  public void close(Termination.Reason reason) {
    ending = reason;
  }

  Termination.@Nullable Reason ending() {
    return ending;
  }
}
