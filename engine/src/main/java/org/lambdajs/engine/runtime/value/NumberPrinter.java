package org.lambdajs.engine.runtime.value;

/** Prints numbers in their shortest form, which JDK 17's {@code Double.toString} may miss. */
public final class NumberPrinter {
  private static final int MAX_PLAIN_EXPONENT = 21;
  private static final int MIN_PLAIN_EXPONENT = -6;

  private NumberPrinter() {}

  /** #sec-numeric-types-number-tostring */
  public static String print(double value) {
    if (value == (long) value && Math.abs(value) <= Numbers.MAX_SAFE_INTEGER) {
      return Long.toString((long) value);
    }
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    ShortestDecimal decimal = ShortestDecimal.of(Math.abs(value));
    StringBuilder text = new StringBuilder(32).append(decimal.digits());
    layOut(text, text.length() + decimal.exponent());
    return (value < 0 ? text.insert(0, '-') : text).toString();
  }

  /** Adds zeros, a point or an exponent to digits of which {@code point} are before the point. */
  private static void layOut(StringBuilder digits, int point) {
    if (point > MAX_PLAIN_EXPONENT || point <= MIN_PLAIN_EXPONENT) {
      if (digits.length() > 1) {
        digits.insert(1, '.');
      }
      digits.append(point > 0 ? "e+" : "e").append(point - 1);
    } else if (point >= digits.length()) {
      digits.append("0".repeat(point - digits.length()));
    } else if (point > 0) {
      digits.insert(point, '.');
    } else {
      digits.insert(0, "0.00000".substring(0, 2 - point));
    }
  }
}
