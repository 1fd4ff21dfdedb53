package org.lambdajs.jsr223;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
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

  /**
   * How many threads a debugger holds. A holder may be one of them, or wait for one by any detour,
   * so no waiter gives up meanwhile.
   */
  private static final AtomicInteger PAUSED = new AtomicInteger();

  /** Waiters read it without a fence; each of their timed waits has one. */
  private int turns;

  static void countPaused(int change) {
    PAUSED.addAndGet(change);
  }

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
        boolean runs = holder == null || PAUSED.get() > 0 || isRunning(holder);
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

  /** A platform thread that waits for a socket is runnable; a virtual one is parked by a poller. */
  private static boolean isRunning(Thread thread) {
    if (thread.getState() == Thread.State.RUNNABLE) {
      return true;
    }
    if (thread.getClass().getName().equals("java.lang.VirtualThread")) {
      for (StackTraceElement call : thread.getStackTrace()) {
        if (call.getClassName().equals("sun.nio.ch.Poller")) {
          return true;
        }
      }
    }
    return false;
  }
}
