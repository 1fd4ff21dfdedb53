package org.lambdajs.cli;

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
  static final String ENDLESS_AWAIT =
      "a top-level await never finished, and no timer is left to settle it";

  /** Made for the first timer, so that other scripts start without its classes. */
  private volatile @Nullable DelayQueue<Task> tasks;

  private synchronized DelayQueue<Task> queue() {
    DelayQueue<Task> queue = tasks;
    if (queue == null) {
      queue = new DelayQueue<>();
      tasks = queue;
    }
    return queue;
  }

  @Override
  public Future<?> schedule(Runnable action, long delayNanos) {
    Task task = new Task(action, System.nanoTime() + delayNanos, new CompletableFuture<>());
    queue().add(task);
    return task.outcome;
  }

  @Override
  public boolean reportsFailures() {
    return true;
  }

  @Override
  public boolean endsWithLastTimer() {
    return true;
  }

  /** Returns when no timer is left. */
  void run() throws InterruptedIOException {
    DelayQueue<Task> queue = tasks;
    while (queue != null && hasWork(queue)) {
      runNext(queue);
    }
  }

  /**
   * Returns once the event has happened, on whichever thread.
   *
   * @param outwaitsTimers whether to wait for it even when no timer is left
   */
  void runUntil(CompletableFuture<?> event, boolean outwaitsTimers) throws InterruptedIOException {
    DelayQueue<Task> queue = queue();
    Future<?> unused = event.whenComplete((value, failure) -> wake());
    while (!event.isDone() && (hasWork(queue) || outwaitsTimers)) {
      runNext(queue);
    }
  }

  private void wake() {
    queue().add(new Task(() -> {}, System.nanoTime(), new CompletableFuture<>()));
  }

  private static void runNext(DelayQueue<Task> queue) throws InterruptedIOException {
    try {
      Task task = queue.take();
      if (task.outcome.complete(true)) {
        task.action.run();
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
