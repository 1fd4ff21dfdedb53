package org.lambdajs.interop.member;

import org.lambdajs.engine.runtime.Agent;

/**
 * Learns from its first calls whether a member is slow. The limits are looked at only every few
 * thousand steps, which is too late for a loop that asks a database at each turn.
 */
final class Pace {
  /** Beside this, a look at the limits and a call that is not linked cost nothing. */
  private static final long SLOW_NANOS = 20_000;

  /** Loading and the JVM's pauses make some calls of any member slow. */
  private static final int EXCUSED_CALLS = 8;

  private static final int CALLS_PER_SLOW_ONE = 16;

  // Threads may lose each other's counts.
  private long calls;
  private long slowCalls;

  /** Comes after a call that began at that time. */
  void note(Agent agent, long startNanos) {
    calls++;
    if (System.nanoTime() - startNanos > SLOW_NANOS) {
      slowCalls++;
      agent.poll();
    }
  }

  long calls() {
    return calls;
  }

  boolean isSlow() {
    return slowCalls > EXCUSED_CALLS + calls / CALLS_PER_SLOW_ONE;
  }
}
