package org.lambdajs.engine.runtime;

import java.util.ArrayList;
import java.util.List;

/**
 * Stops an agent's clock after a {@link FirstUse}. Nothing tells when a class has loaded, so the
 * clock goes on once the script has done a little work, or does something that may wait.
 */
final class Loading {
  private final Agent agent;
  private final List<FirstUse> parts = new ArrayList<>();

  /** The host's call that the other fields are about. */
  private long epoch = -1;

  private long sinceNanos;
  private long workLeft;
  private long nanosLeft;

  Loading(Agent agent) {
    this.agent = agent;
  }

  void begin(FirstUse part, long work) {
    if (epoch != agent.epoch) {
      close();
      epoch = agent.epoch;
      nanosLeft = Tuning.MAX_LOADING_NANOS;
    }
    if (parts.isEmpty()) {
      sinceNanos = System.nanoTime();
    }
    if (!parts.contains(part)) {
      parts.add(part);
      workLeft = Math.max(workLeft, work);
    } else if (work == Long.MAX_VALUE) {
      workLeft = work;
    }
  }

  /** Excuses the time up to now, in which the script has done so much work. */
  void settle(long work) {
    if (parts.isEmpty()) {
      return;
    }
    if (epoch != agent.epoch) {
      close();
      return;
    }
    long now = System.nanoTime();
    long excused = Math.min(now - sinceNanos, nanosLeft);
    agent.budget.excuse(excused);
    nanosLeft -= excused;
    sinceNanos = now;
    // A parser looks at the limits without reporting any work.
    workLeft -= Math.max(work, Tuning.POLL_INTERVAL / 2);
    if (workLeft <= 0) {
      close();
    }
  }

  private void close() {
    for (FirstUse part : parts) {
      part.end();
    }
    parts.clear();
    workLeft = 0;
  }
}
