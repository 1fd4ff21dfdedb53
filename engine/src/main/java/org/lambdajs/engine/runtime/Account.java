package org.lambdajs.engine.runtime;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.Termination;

/** What an evaluation has used in its turns so far. Only one that outlives a turn needs it. */
public final class Account {
  static final long NOT_HELD = Long.MIN_VALUE;

  long steps;
  long bytes;
  long nanos;
  long work;

  /** When its clock began, as {@code System.nanoTime} tells it. */
  volatile long openedAt;

  /** When a debugger stopped that clock, while it stands. */
  volatile long heldAt = NOT_HELD;

  private volatile Termination.@Nullable Reason ending;

  Account(long openedAt) {
    this.openedAt = openedAt;
  }

  /** Negative once the deadline has passed. Any thread may ask. */
  public long nanosLeft(Limits limits) {
    long held = heldAt;
    return limits.deadlineNanos() - ((held == NOT_HELD ? System.nanoTime() : held) - openedAt);
  }

  /** Stops the turn that is running, if there is one. Any thread may call it. */
  public void close(Termination.Reason reason) {
    ending = reason;
  }

  Termination.@Nullable Reason ending() {
    return ending;
  }
}
