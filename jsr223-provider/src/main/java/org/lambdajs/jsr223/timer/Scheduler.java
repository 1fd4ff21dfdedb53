package org.lambdajs.jsr223.timer;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Runs a task later. */
public interface Scheduler {
  Future<?> schedule(Runnable task, long delayNanos);

  /** Whether a task may throw what its callback threw. If not, that goes to the error writer. */
  default boolean reportsFailures() {
    return false;
  }

  /** Whether a pending timer is all that keeps the program running. */
  default boolean endsWithLastTimer() {
    return false;
  }

  /** The host's executor. */
  record OnExecutor(ScheduledExecutorService executor) implements Scheduler {
    @Override
    public Future<?> schedule(Runnable task, long delayNanos) {
      return executor.schedule(task, delayNanos, TimeUnit.NANOSECONDS);
    }
  }
}
