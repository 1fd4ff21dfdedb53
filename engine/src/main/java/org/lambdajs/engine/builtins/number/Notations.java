package org.lambdajs.engine.builtins.number;

import static org.lambdajs.engine.runtime.value.Conversions.toIntegerOrInfinity;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.ShortestDecimal;

/** Writes finite numbers with a chosen number of digits, or in another radix. */
public final class Notations {
  private static final int MIN_PLAIN_EXPONENT = -6;
  private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};

  /** Below this, the error of a product is far less than {@link #CLEAR_OF_A_TIE}. */
  private static final double MAX_QUICKLY_SCALED = 0x1p40;

  private static final double CLEAR_OF_A_TIE = 0x1p-10;

  private Notations() {}

  /** The radix that an argument of {@code toString} asks for. */
  public static int radix(Realm realm, Object argument) {
    double radix = argument == UNDEFINED ? 10 : toIntegerOrInfinity(realm, argument);
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw realm.rangeError("toString() radix must be between 2 and 36");
    }
    return (int) radix;
  }

  static String fixed(double number, int fractionDigits) {
    String digits = scaledDigits(Math.abs(number), fractionDigits);
    return signed(number, withPoint(digits, digits.length() - fractionDigits));
  }

  private static String scaledDigits(double size, int fractionDigits) {
    if (fractionDigits < POWERS_OF_TEN.length) {
      double scaled = size * POWERS_OF_TEN[fractionDigits];
      double nearest = Math.rint(scaled);
      if (scaled < MAX_QUICKLY_SCALED && Math.abs(scaled - nearest) < 0.5 - CLEAR_OF_A_TIE) {
        return Long.toString((long) nearest);
      }
    }
    return new BigDecimal(size)
        .setScale(fractionDigits, RoundingMode.HALF_UP)
        .unscaledValue()
        .toString();
  }

  static String shortestExponential(double number) {
    if (number == 0) {
      return exponential(number, 0);
    }
    ShortestDecimal decimal = ShortestDecimal.of(Math.abs(number));
    String digits = Long.toString(decimal.digits());
    return signed(number, withExponent(digits, decimal.exponent() + digits.length() - 1));
  }

  static String exponential(double number, int fractionDigits) {
    BigDecimal rounded = rounded(number, fractionDigits + 1);
    return signed(number, withExponent(digits(rounded, fractionDigits + 1), exponent(rounded)));
  }

  static String precise(double number, int precision) {
    BigDecimal rounded = rounded(number, precision);
    String digits = digits(rounded, precision);
    int exponent = exponent(rounded);
    boolean plain = exponent >= MIN_PLAIN_EXPONENT && exponent < precision;
    return signed(number, plain ? withPoint(digits, exponent + 1) : withExponent(digits, exponent));
  }

  private static BigDecimal rounded(double number, int precision) {
    return new BigDecimal(Math.abs(number)).round(new MathContext(precision, RoundingMode.HALF_UP));
  }

  private static String digits(BigDecimal rounded, int count) {
    return rounded.unscaledValue() + "0".repeat(count - rounded.precision());
  }

  private static int exponent(BigDecimal decimal) {
    return decimal.precision() - decimal.scale() - 1;
  }

  private static String withPoint(String digits, int point) {
    if (point <= 0) {
      return "0." + "0".repeat(-point) + digits;
    }
    return point == digits.length()
        ? digits
        : digits.substring(0, point) + "." + digits.substring(point);
  }

  private static String withExponent(String digits, int exponent) {
    return withPoint(digits, 1) + (exponent < 0 ? "e" : "e+") + exponent;
  }

  private static String signed(double number, String text) {
    return number < 0 ? "-" + text : text;
  }

  /** Gives as many fraction digits as it takes to tell the number from its neighbours. */
  static String inRadix(double number, int radix) {
    double size = Math.abs(number);
    if (size > Numbers.MAX_SAFE_INTEGER) {
      return new BigDecimal(number).toBigInteger().toString(radix);
    }
    long whole = (long) size;
    double rest = size - (double) whole;
    double tolerance = Math.max(Math.ulp(size) / 2, Double.MIN_VALUE);
    StringBuilder fraction = new StringBuilder();
    while (rest >= tolerance) {
      rest *= radix;
      tolerance *= radix;
      int digit = (int) rest;
      rest -= digit;
      fraction.append(Character.forDigit(digit, radix));
      boolean nearerToNext = rest > 0.5 || (rest == 0.5 && digit % 2 == 1);
      if (nearerToNext && rest + tolerance > 1) {
        whole += increment(fraction, radix);
        break;
      }
    }
    return signed(number, Long.toString(whole, radix) + (fraction.isEmpty() ? "" : "." + fraction));
  }

  /** Adds one in the last place, drops the zeros that this leaves, and returns the carry. */
  private static int increment(StringBuilder fraction, int radix) {
    for (int last = fraction.length() - 1; last >= 0; last--) {
      int digit = Character.digit(fraction.charAt(last), radix) + 1;
      fraction.setLength(last);
      if (digit < radix) {
        fraction.append(Character.forDigit(digit, radix));
        return 0;
      }
    }
    return 1;
  }
}
