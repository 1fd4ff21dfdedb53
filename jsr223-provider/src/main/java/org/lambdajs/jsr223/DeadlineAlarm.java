package org.lambdajs.jsr223;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.lambdajs.engine.runtime.heap.Unscoped;

/** Rings once, unless it is cancelled first. */
@Unscoped
final class DeadlineAlarm {
  /**
   * The host's dependent stages run in the task, so it can't have the JDK's timer thread, and a
   * busy common pool would make it late. These threads end when they have been idle for a moment.
   */
  private static final Executor THREADS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          200,
          TimeUnit.MILLISECONDS,
          new SynchronousQueue<>(),
          DeadlineAlarm::newThread);

  private final CompletableFuture<Boolean> due = new CompletableFuture<>();

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "lambdajs-deadline");
    thread.setDaemon(true);
    return thread;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling is its only failure.
  void set(long nanos, Runnable task) {
    due.completeOnTimeout(true, nanos, TimeUnit.NANOSECONDS).thenRunAsync(task, THREADS);
  }

  void cancel() {
    due.cancel(false);
  }
}
