package org.lambdajs.engine.builtins.math;

import java.math.BigInteger;

/** Adds doubles without rounding, as one fixed-point number wide enough for all of them. */
final class ExactSum {
  private static final int FRACTION_BITS = 52;
  private static final int LOWEST_EXPONENT = Double.MIN_EXPONENT - FRACTION_BITS;
  private static final int EXPONENTS = Double.MAX_EXPONENT - Double.MIN_EXPONENT + 1;

  /** A bucket below this can take one more significand without overflowing. */
  private static final long BUCKET_LIMIT = 1L << 62;

  /** For each exponent, the sum of the significands that have not been moved to the total. */
  private final long[] buckets = new long[EXPONENTS];

  /** In units of the smallest double. */
  private BigInteger total = BigInteger.ZERO;

  private double nonFinite;
  private boolean onlyNegativeZeros = true;

  void add(double term) {
    onlyNegativeZeros &= Double.compare(term, -0.0) == 0;
    if (!Double.isFinite(term)) {
      nonFinite += term;
      return;
    }
    int bucket = Math.max(Math.getExponent(term) - Double.MIN_EXPONENT, 0);
    buckets[bucket] += (long) Math.scalb(term, -(bucket + LOWEST_EXPONENT));
    if (Math.abs(buckets[bucket]) >= BUCKET_LIMIT) {
      flush(bucket);
    }
  }

  private void flush(int bucket) {
    if (buckets[bucket] != 0) {
      total = total.add(BigInteger.valueOf(buckets[bucket]).shiftLeft(bucket));
      buckets[bucket] = 0;
    }
  }

  double rounded() {
    if (nonFinite != 0) {
      return nonFinite;
    }
    if (onlyNegativeZeros) {
      return -0.0;
    }
    for (int bucket = 0; bucket < EXPONENTS; bucket++) {
      flush(bucket);
    }
    BigInteger size = total.abs();
    int dropped = Math.max(size.bitLength() - (Long.SIZE - 1), 0);
    // The last bit stands for all the dropped ones, so that the conversion sees no false tie.
    long sticky = dropped > 0 && size.getLowestSetBit() < dropped ? 1 : 0;
    double leading = (double) (size.shiftRight(dropped).longValue() | sticky);
    return total.signum() * Math.scalb(leading, dropped + LOWEST_EXPONENT);
  }
}
