package org.lambdajs;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Adds up what evaluations use, their continuations included, also when they fail or are stopped.
 * Give it to one evaluation as the attribute {@code lambdajs.usage}, to all of a tenant's, or to an
 * engine through {@link LambdaJsEngineFactory.Builder#usage}. It is thread-safe, and up to date
 * when a call returns and when its future completes.
 */
public final class Usage {
  private final AtomicLong steps = new AtomicLong();
  private final AtomicLong nanos = new AtomicLong();
  private final AtomicLong bytes = new AtomicLong();

  /** Starts at zero. */
  public Usage() {}

  /** Calls of script functions and turns of loops, as {@code lambdajs.maxSteps} counts them. */
  public long steps() {
    return steps.get();
  }

  /** The time that {@code lambdajs.timeout} counts, which leaves out waiting between turns. */
  public Duration runningTime() {
    return Duration.ofNanos(nanos.get());
  }

  /** The estimate that {@code lambdajs.maxMemory} counts. */
  public long allocatedBytes() {
    return bytes.get();
  }

  /** Adds to the sums, as the engine does after each turn of a script. */
  public void add(long moreSteps, Duration moreTime, long moreBytes) {
    steps.addAndGet(moreSteps);
    nanos.addAndGet(moreTime.toNanos());
    bytes.addAndGet(moreBytes);
  }

  @Override
  public String toString() {
    return steps() + " steps, " + runningTime().toMillis() + " ms, " + allocatedBytes() + " bytes";
  }
}
