package org.lambdajs.engine.runtime.value;

/** Number values, which are an {@code Integer} or a {@code Double}. */
public final class Numbers {
  public static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

  private static final double TWO_TO_THE_32 = 4_294_967_296.0;

  private Numbers() {}

  public static boolean isNumber(Object value) {
    return value instanceof Integer || value instanceof Double;
  }

  /** An {@code Integer} where the number is one. */
  public static Object box(double value) {
    int whole = (int) value;
    if (whole == value && (whole != 0 || Double.doubleToRawLongBits(value) == 0)) {
      return whole;
    }
    return value;
  }

  /** A number. Autoboxing a {@code long} would make a BigInt. */
  public static Object box(long value) {
    if ((int) value == value) {
      return (int) value;
    }
    return (double) value;
  }

  public static double unbox(Object number) {
    return number instanceof Integer integer ? integer : (Double) number;
  }

  /** #sec-toint32 */
  public static int toInt32(double value) {
    long whole = (long) value;
    boolean saturated = whole == Long.MAX_VALUE || whole == Long.MIN_VALUE;
    return (int) (saturated ? (long) (value % TWO_TO_THE_32) : whole);
  }

  /** For a double from outside: the bits of another NaN could pass for a tag or a hole. */
  public static double canonical(double value) {
    return Double.isNaN(value) ? Double.NaN : value;
  }

  public static boolean isTruthy(double value) {
    return Math.abs(value) > 0;
  }

  /** Unlike {@code Math.round}, this keeps the sign of zero and large values. */
  public static double round(double value) {
    double floor = Math.floor(value);
    return Math.copySign(value - floor >= 0.5 ? floor + 1 : floor, value);
  }

  public static double remainder(double dividend, double divisor) {
    long left = (long) dividend;
    long right = (long) divisor;
    // The JVM's floating-point remainder is many times slower than a division.
    if (left == dividend
        && right == divisor
        && left > 0
        && right > 0
        && (left | right) < 1L << 62) {
      return (double) (left % right);
    }
    return dividend % divisor;
  }
}
