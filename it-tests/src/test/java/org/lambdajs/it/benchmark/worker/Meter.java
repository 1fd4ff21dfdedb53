package org.lambdajs.it.benchmark.worker;

import java.util.function.LongSupplier;

/** Repeats a task for a warm-up, and then for the time that counts. */
final class Meter {
  /** Batches grow to this length, so that reading the clock is no part of a short task's time. */
  private static final long BATCH_NANOS = 1_000_000;

  interface Task {
    /** {@code call} differs each time. */
    void run(long call) throws Exception;
  }

  private final LongSupplier clock;
  private final long warmUpNanos;
  private final long measureNanos;
  private long calls;

  Meter(LongSupplier clock, double warmUpSeconds, double measureSeconds) {
    this.clock = clock;
    this.warmUpNanos = (long) (warmUpSeconds * 1e9);
    this.measureNanos = (long) (measureSeconds * 1e9);
  }

  /** The same times with a count of its own, for another thread. */
  Meter copy() {
    return new Meter(clock, warmUpNanos / 1e9, measureNanos / 1e9);
  }

  double nanosPerCall(Task task) throws Exception {
    warmUp(task);
    return measure(task);
  }

  void warmUp(Task task) throws Exception {
    if (warmUpNanos > 0) {
      repeat(task, warmUpNanos);
    }
  }

  double measure(Task task) throws Exception {
    return repeat(task, measureNanos);
  }

  private double repeat(Task task, long nanos) throws Exception {
    long first = calls;
    long start = clock.getAsLong();
    long now = start;
    int size = 1;
    do {
      long before = now;
      runBatch(task, calls, size);
      calls += size;
      now = clock.getAsLong();
      if (now - before < BATCH_NANOS) {
        size *= 2;
      }
    } while (now - start < nanos);
    return (double) (now - start) / (calls - first);
  }

  private static void runBatch(Task task, long first, int size) throws Exception {
    for (int i = 0; i < size; i++) {
      task.run(first + i);
    }
  }
}
