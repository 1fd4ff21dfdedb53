package org.lambdajs.engine.runtime.binary;

/** IEEE 754 half precision, which JDK 17 lacks. */
public final class Float16 {
  private static final int SIGN = 0x8000;
  private static final int INFINITY = 0x7C00;
  private static final int NAN = 0x7E00;
  private static final int FRACTION_BITS = 10;
  private static final int MIN_EXPONENT = -14;

  /** Halfway between the largest half and the next power of two. */
  private static final double OVERFLOW = 65_520;

  private Float16() {}

  /** Rounds once, to even; going through {@code float} would round twice. */
  public static int toBits(double value) {
    if (Double.isNaN(value)) {
      return NAN;
    }
    int sign = Double.doubleToRawLongBits(value) < 0 ? SIGN : 0;
    double magnitude = Math.abs(value);
    if (magnitude >= OVERFLOW) {
      return sign | INFINITY;
    }
    int exponent = Math.max(Math.getExponent(magnitude), MIN_EXPONENT);
    // The significand's leading one, and any carry from rounding, add to the exponent field.
    int significand = (int) Math.rint(Math.scalb(magnitude, FRACTION_BITS - exponent));
    return sign | (((exponent - MIN_EXPONENT) << FRACTION_BITS) + significand);
  }

  public static double fromBits(int bits) {
    int unsigned = bits & (SIGN - 1);
    if (unsigned > INFINITY) {
      return Double.NaN;
    }
    int scale = Math.max((unsigned >> FRACTION_BITS) - 1, 0);
    double significand = unsigned - (scale << FRACTION_BITS);
    double magnitude =
        unsigned == INFINITY
            ? Double.POSITIVE_INFINITY
            : Math.scalb(significand, scale + MIN_EXPONENT - FRACTION_BITS);
    return (bits & SIGN) == 0 ? magnitude : -magnitude;
  }
}
