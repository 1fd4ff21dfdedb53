package org.lambdajs.interop.host;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Conversions;

/** The methods with which a script writes a number, on a decimal's own digits. */
final class DecimalText {
  private static final int MAX_DIGITS = 100;

  /** Beyond this, the plain form of a decimal is mostly zeros. */
  private static final int MAX_EXPONENT = 1_000;

  /** As for a script's numbers, {@code toPrecision} writes a smaller one with an exponent. */
  private static final int MIN_PLAIN_EXPONENT = -6;

  private DecimalText() {}

  static String fixed(Realm realm, BigDecimal decimal, Object digits) {
    int scale = count(realm, digits, 0, "toFixed");
    long exponent = exponentOf(decimal);
    if (exponent > MAX_EXPONENT) {
      return decimal.toString();
    }
    return (exponent < -MAX_EXPONENT ? BigDecimal.ZERO : decimal)
        .setScale(scale, RoundingMode.HALF_UP)
        .toPlainString();
  }

  static String precise(Realm realm, BigDecimal decimal, Object digits) {
    int precision = count(realm, digits, 1, "toPrecision");
    BigDecimal rounded = round(decimal, precision);
    long exponent = exponentOf(rounded);
    return exponent < MIN_PLAIN_EXPONENT || exponent >= precision
        ? scientific(rounded, precision)
        : rounded
            .setScale((int) (precision - 1 - exponent), RoundingMode.UNNECESSARY)
            .toPlainString();
  }

  static String exponential(Realm realm, BigDecimal decimal, Object digits) {
    int precision =
        digits == UNDEFINED ? decimal.precision() : count(realm, digits, 0, "toExponential") + 1;
    return scientific(round(decimal, precision), precision);
  }

  private static BigDecimal round(BigDecimal decimal, int precision) {
    return decimal.round(new MathContext(precision, RoundingMode.HALF_UP));
  }

  private static long exponentOf(BigDecimal decimal) {
    return decimal.signum() == 0 ? 0 : (long) decimal.precision() - decimal.scale() - 1;
  }

  private static String scientific(BigDecimal rounded, int precision) {
    String digits = rounded.unscaledValue().abs() + "0".repeat(precision - rounded.precision());
    long exponent = exponentOf(rounded);
    return (rounded.signum() < 0 ? "-" : "")
        + digits.charAt(0)
        + (precision > 1 ? "." + digits.substring(1) : "")
        + (exponent < 0 ? "e" : "e+")
        + exponent;
  }

  private static int count(Realm realm, Object digits, int least, String method) {
    double count = Conversions.toIntegerOrInfinity(realm, digits);
    if (count < least || count > MAX_DIGITS) {
      throw realm.rangeError(
          method + "() argument must be between " + least + " and " + MAX_DIGITS);
    }
    return (int) count;
  }
}
