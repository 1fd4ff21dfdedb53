package org.lambdajs.engine.regexp;

/** Adds up what a matcher reports, and stops it after a number of steps. */
final class CountingBudget implements MatchBudget {
  private final long maxSteps;
  long steps;
  long bytes;

  CountingBudget(long maxSteps) {
    this.maxSteps = maxSteps;
  }

  @Override
  public void chargeSteps(int count) {
    steps += count;
    if (steps > maxSteps) {
      throw new IllegalStateException("out of steps");
    }
  }

  @Override
  public void chargeMemory(long count) {
    bytes += count;
  }
}
