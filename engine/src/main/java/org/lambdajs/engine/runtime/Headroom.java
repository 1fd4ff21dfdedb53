package org.lambdajs.engine.runtime;

/**
 * Proves that the stack has room. An overflow inside a class initialiser ruins that class for the
 * whole JVM, so code that may initialise classes overflows here instead.
 */
public final class Headroom {
  /** Each level keeps eight longs across its call, so this covers at least 40 KB. */
  private static final int LEVELS = 512;

  private Headroom() {}

  /** Throws a {@code StackOverflowError}, which scripts see as a RangeError, if room is short. */
  public static void require() {
    if (descend(LEVELS, 1, 2, 3, 4, 5, 6, 7, 8) == 0) {
      // Using the result keeps the JIT compiler from dropping the probe.
      Thread.onSpinWait();
    }
  }

  private static long descend(
      int levels, long a, long b, long c, long d, long e, long f, long g, long h) {
    if (levels == 0) {
      return a;
    }
    long below = descend(levels - 1, b, c, d, e, f, g, h, a + 1);
    return ((((below ^ a) + b ^ c) + d ^ e) + f ^ g) + h;
  }
}
