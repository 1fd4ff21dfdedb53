package org.lambdajs.engine.runtime;

/**
 * What one call from the host may use, its jobs and callbacks included.
 *
 * @param maxSteps a step is a call of a script function or a turn of a loop, in either tier
 * @param maxBytes all that the call allocates counts, whether or not it is still in use
 */
public record Limits(long timeoutNanos, long maxSteps, long maxBytes) {
  public static final long UNLIMITED = Long.MAX_VALUE;
  public static final Limits NONE = new Limits(UNLIMITED, UNLIMITED, UNLIMITED);
}
