package org.lambdajs.engine.runtime.value;

import java.math.BigInteger;

/** Reads numbers from strings. */
public final class NumberParser {
  private static final String INFINITY = "Infinity";

  /** More significant digits than this overflow a double in any radix. */
  private static final int MAX_FINITE_DIGITS = 1025;

  private NumberParser() {}

  /** #sec-stringtonumber */
  public static double parse(String source) {
    String text = Strings.trim(source, true, true);
    if (text.isEmpty()) {
      return 0;
    }
    int radix = prefixRadix(text);
    if (radix != 10) {
      boolean valid = text.length() > 2 && endOfDigits(text, 2, radix) == text.length();
      return valid ? parseDigits(text, 2, text.length(), radix) : Double.NaN;
    }
    return endOfDecimal(text) == text.length() ? Double.parseDouble(text) : Double.NaN;
  }

  /** The length of the longest decimal literal that the text starts with; 0 for none. */
  public static int endOfDecimal(String text) {
    int start = afterSign(text, 0);
    if (text.startsWith(INFINITY, start)) {
      return start + INFINITY.length();
    }
    int end = endOfDigits(text, start, 10);
    int digits = end - start;
    if (text.startsWith(".", end)) {
      int fraction = end + 1;
      end = endOfDigits(text, fraction, 10);
      digits += end - fraction;
    }
    if (digits == 0) {
      return 0;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int exponent = afterSign(text, end + 1);
      int exponentEnd = endOfDigits(text, exponent, 10);
      return exponentEnd > exponent ? exponentEnd : end;
    }
    return end;
  }

  public static int endOfDigits(String text, int start, int radix) {
    int end = start;
    while (end < text.length()
        && text.charAt(end) < 0x80
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }

  /** The value of exactly so many hexadecimal digits, or -1. */
  public static int hexValue(String text, int start, int digits) {
    if (start + digits > text.length()) {
      return -1;
    }
    int value = 0;
    for (int i = start; i < start + digits; i++) {
      int digit = text.charAt(i) < 0x80 ? Character.digit(text.charAt(i), 16) : -1;
      if (digit < 0) {
        return -1;
      }
      value = value * 16 + digit;
    }
    return value;
  }

  /** The correctly rounded value of a run of digits. */
  public static double parseDigits(String text, int start, int end, int radix) {
    int first = start;
    while (first < end - 1 && text.charAt(first) == '0') {
      first++;
    }
    if (end - first > MAX_FINITE_DIGITS) {
      return Double.POSITIVE_INFINITY;
    }
    // Twelve digits fit a long in every radix.
    return end - first <= 12
        ? (double) Long.parseLong(text, first, end, radix)
        : new BigInteger(text.substring(first, end), radix).doubleValue();
  }

  /** The radix that a prefix such as {@code 0x} announces, else 10. */
  static int prefixRadix(String text) {
    if (text.length() < 2 || text.charAt(0) != '0') {
      return 10;
    }
    return switch (text.charAt(1)) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  private static int afterSign(String text, int index) {
    return text.startsWith("+", index) || text.startsWith("-", index) ? index + 1 : index;
  }
}
