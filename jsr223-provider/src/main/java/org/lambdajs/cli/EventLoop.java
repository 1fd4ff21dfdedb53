package org.lambdajs.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.Delayed;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lambdajs.jsr223.timer.Scheduler;

/** Runs timers on the command's own thread, after its scripts, and stops at the first failure. */
final class EventLoop implements Scheduler {
  /** Made for the first timer, so that other scripts start without its classes. */
  private volatile @Nullable DelayQueue<Task> tasks;

  @Override
  public synchronized Future<?> schedule(Runnable action, long delayNanos) {
    DelayQueue<Task> queue = tasks;
    if (queue == null) {
      queue = new DelayQueue<>();
      tasks = queue;
    }
    Task task = new Task(action, System.nanoTime() + delayNanos, new CompletableFuture<>());
    queue.add(task);
    return task.outcome;
  }

  @Override
  public boolean reportsFailures() {
    return true;
  }

  /** Returns when no timer is left. */
  void run() throws IOException {
    DelayQueue<Task> queue = tasks;
    try {
      while (queue != null && hasWork(queue)) {
        Task task = queue.take();
        if (task.outcome.complete(true)) {
          task.action.run();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for a timer");
    }
  }

  private static boolean hasWork(DelayQueue<Task> queue) {
    queue.removeIf(task -> task.outcome.isCancelled());
    return !queue.isEmpty();
  }

  private record Task(Runnable action, long due, CompletableFuture<Boolean> outcome)
      implements Delayed {
    @Override
    public long getDelay(TimeUnit unit) {
      return unit.convert(due - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    @Override
    public int compareTo(Delayed other) {
      return Long.signum(due - ((Task) other).due);
    }
  }
}
