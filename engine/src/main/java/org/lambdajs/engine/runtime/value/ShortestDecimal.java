package org.lambdajs.engine.runtime.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The decimal {@code digits * 10^exponent} with the fewest digits that reads back as a double, and
 * of those the closest. It is found by Raffaello Giulietti's Schubfach method.
 */
public record ShortestDecimal(long digits, int exponent) {
  private static final int FRACTION_BITS = 52;
  private static final long HIDDEN_BIT = 1L << FRACTION_BITS;
  private static final int LOWEST_EXPONENT = Double.MIN_EXPONENT - FRACTION_BITS;

  /** Logarithms to base ten, in fixed point with enough bits for every exponent of a double. */
  private static final int LOG_BITS = 41;

  private static final long LOG_OF_TWO = 661_971_961_083L;
  private static final long LOG_OF_THREE_QUARTERS = -274_743_187_321L;

  private static final int QUICK_PLACES = 6;
  private static final double QUICK_SCALE = 1e6;

  /** No two decimals of up to 15 digits read as the same double. */
  private static final double QUICK_LIMIT = 1e15;

  /** For a positive, finite value. */
  public static ShortestDecimal of(double value) {
    double scaled = Math.rint(value * QUICK_SCALE);
    if (scaled < QUICK_LIMIT && scaled / QUICK_SCALE == value) {
      return withoutZeros((long) scaled, -QUICK_PLACES);
    }
    long bits = Double.doubleToRawLongBits(value);
    int biased = (int) (bits >>> FRACTION_BITS);
    return biased == 0
        ? search(bits, LOWEST_EXPONENT)
        : search(HIDDEN_BIT | (bits & (HIDDEN_BIT - 1)), LOWEST_EXPONENT + biased - 1);
  }

  /**
   * Picks the power of ten at which the reals that read as the value span from one to ten units.
   * They then hold at most one multiple of ten, and at least one of the integers next to the value.
   */
  private static ShortestDecimal search(long significand, int binaryExponent) {
    // The double below a power of two is only half as far away.
    boolean narrow = significand == HIDDEN_BIT && binaryExponent != LOWEST_EXPONENT;
    int exponent =
        (int) ((binaryExponent * LOG_OF_TWO + (narrow ? LOG_OF_THREE_QUARTERS : 0)) >> LOG_BITS);
    PowerOfTen scale = PowerOfTen.of(-exponent);
    // These count quarters of a unit. A bound itself reads as the value only if that is even.
    long open = significand & 1;
    long value = scale.times(4 * significand, binaryExponent);
    long lowest = scale.times(4 * significand - (narrow ? 1 : 2), binaryExponent) + open;
    long highest = scale.times(4 * significand + 2, binaryExponent) - open;
    long below = value / 4;
    long tenBelow = below - below % 10;
    if (4 * tenBelow >= lowest) {
      return withoutZeros(tenBelow, exponent);
    }
    if (4 * (tenBelow + 10) <= highest) {
      return withoutZeros(tenBelow + 10, exponent);
    }
    long pastMiddle = value - (4 * below + 2);
    boolean belowIsCloser = pastMiddle < 0 || (pastMiddle == 0 && below % 2 == 0);
    boolean takeBelow = 4 * below >= lowest && (belowIsCloser || 4 * (below + 1) > highest);
    return new ShortestDecimal(takeBelow ? below : below + 1, exponent);
  }

  private static ShortestDecimal withoutZeros(long digits, int exponent) {
    long rest = digits;
    int zeros = 0;
    for (; rest % 10 == 0; zeros++) {
      rest /= 10;
    }
    return new ShortestDecimal(rest, exponent + zeros);
  }

  /** The leading 126 bits of a power of ten, rounded up, in two halves; and its top bit's place. */
  private record PowerOfTen(long high, long low, int binaryExponent) {
    private static final int HALF_BITS = 63;
    private static final int LEAST = -292;
    private static final int GREATEST = 324;

    /** Filled on demand, by any thread: each would compute the same. */
    private static final @Nullable PowerOfTen[] KNOWN = new PowerOfTen[GREATEST - LEAST + 1];

    static PowerOfTen of(int exponent) {
      PowerOfTen power = KNOWN[exponent - LEAST];
      if (power == null) {
        power = compute(exponent);
        KNOWN[exponent - LEAST] = power;
      }
      return power;
    }

    private static PowerOfTen compute(int exponent) {
      BigInteger exact = BigInteger.TEN.pow(Math.abs(exponent));
      int topBit = exponent >= 0 ? exact.bitLength() - 1 : -exact.bitLength();
      int shift = 2 * HALF_BITS - 1 - topBit;
      BigInteger truncated =
          exponent >= 0 ? exact.shiftLeft(shift) : BigInteger.ONE.shiftLeft(shift).divide(exact);
      BigInteger bits = truncated.add(BigInteger.ONE);
      return new PowerOfTen(
          bits.shiftRight(HALF_BITS).longValue(), bits.longValue() & Long.MAX_VALUE, topBit);
    }

    /**
     * Times {@code factor * 2^exponent}, made odd if a fraction was lost, so that order is kept.
     */
    long times(long factor, int exponent) {
      long aligned = factor << (exponent + binaryExponent + 2);
      long middle = ((high * aligned) >>> 1) + Math.multiplyHigh(low, aligned);
      long whole = Math.multiplyHigh(high, aligned) + (middle >>> HALF_BITS);
      return (middle & Long.MAX_VALUE) == 0 ? whole : whole | 1;
    }
  }
}
