package org.lambdajs.jsr223;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.lambdajs.EvaluationException;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.heap.Unscoped;

/**
 * Lets threads take turns in a scope. A waiter stays as long as the holder runs, and gives up when
 * the holder has itself been waiting throughout the timeout, perhaps for that very waiter.
 */
@Unscoped
final class ScopeLock extends ReentrantLock {
  private static final long serialVersionUID = 1;
  private static final long SAMPLE_NANOS = 20_000_000;

  /** Waiters read it without a fence; each of their timed waits has one. */
  private int turns;

  /** Returns whether this is the thread's outermost hold. */
  boolean acquire(long timeoutNanos) throws EvaluationException {
    if (!tryLock()) {
      await(timeoutNanos);
    }
    if (getHoldCount() > 1) {
      return false;
    }
    turns++;
    return true;
  }

  private void await(long timeoutNanos) throws EvaluationException {
    int seenTurn = turns;
    boolean ranBefore = true;
    long stalledSince = System.nanoTime();
    try {
      while (!tryLock(SAMPLE_NANOS, TimeUnit.NANOSECONDS)) {
        Thread holder = getOwner();
        // A holder that waits for another scope wakes up now and then, as this thread does.
        boolean runs = holder == null || holder.getState() == Thread.State.RUNNABLE;
        boolean progresses = runs && ranBefore;
        ranBefore = runs;
        if (holder == null || turns != seenTurn || progresses) {
          seenTurn = turns;
          stalledSince = System.nanoTime();
        } else if (!runs && System.nanoTime() - stalledSince > timeoutNanos) {
          throw ScriptFailure.of(
              "Gave up waiting for a scope that the thread '"
                  + holder.getName()
                  + "' holds while it waits for something else, perhaps for this thread."
                  + " Use separate Bindings, or raise lambdajs.lockTimeout",
              null);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ScriptStop(
          Termination.Reason.INTERRUPT,
          ScriptFailure.of("The thread was interrupted while it waited for a scope", null));
    }
  }
}
