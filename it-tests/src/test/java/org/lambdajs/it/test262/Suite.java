package org.lambdajs.it.test262;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.lambdajs.engine.runtime.CompileMode;

/** Runs tests on some threads of this JVM, and interrupts those that take too long. */
final class Suite {
  /** The slowest tests, which walk all of Unicode, need a few seconds on a busy machine. */
  private static final long TIMEOUT_SECONDS = Long.getLong("test262.timeout", 120);

  private static final int PROGRESS_INTERVAL = 2_000;

  private final Checkout checkout;
  private final Harness harness;
  private final Set<String> proposals;
  private final CompileMode mode;

  Suite(Checkout checkout, Set<String> proposals, CompileMode mode) {
    this.checkout = checkout;
    this.harness = new Harness(checkout);
    this.proposals = proposals;
    this.mode = mode;
  }

  /** Tells {@code observer} of each outcome, in the order of the paths. */
  List<Outcome> run(List<String> paths, int threads, Consumer<Outcome> observer)
      throws InterruptedException, ExecutionException {
    ExecutorService watchers = Executors.newFixedThreadPool(threads, Suite::daemon);
    ExecutorService workers = Executors.newCachedThreadPool(Suite::daemon);
    try {
      List<Future<Outcome>> pending = new ArrayList<>();
      for (String path : paths) {
        pending.add(watchers.submit(() -> watch(checkout.test(path), workers)));
      }
      List<Outcome> outcomes = new ArrayList<>();
      for (Future<Outcome> outcome : pending) {
        outcomes.add(outcome.get());
        observer.accept(outcome.get());
        if (outcomes.size() % PROGRESS_INTERVAL == 0) {
          System.err.printf("test262 %s: %d of %d%n", mode, outcomes.size(), paths.size());
        }
      }
      return outcomes;
    } finally {
      watchers.shutdownNow();
      workers.shutdownNow();
    }
  }

  private Outcome watch(TestCase test, ExecutorService workers)
      throws InterruptedException, ExecutionException {
    String proposal = test.features().stream().filter(proposals::contains).findFirst().orElse(null);
    String failure = null;
    if (proposal == null) {
      FutureTask<String> task = new FutureTask<>(() -> Execution.failureOf(test, harness, mode));
      workers.execute(task);
      try {
        failure = task.get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
      } catch (TimeoutException e) {
        task.cancel(true);
        failure = "timed out";
      }
    }
    return new Outcome(test.path(), test.needsModulesOrUsing(), proposal, failure);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "test262");
    thread.setDaemon(true);
    return thread;
  }
}
