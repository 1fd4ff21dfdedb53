package org.lambdajs.engine.syntax.lexer;

import java.math.BigInteger;
import org.lambdajs.engine.runtime.value.PiecewiseBigInts;
import org.lambdajs.engine.syntax.ParseException;

/** #sec-literals-numeric-literals */
final class NumberScanner {
  /** About a million bits in decimal. Converting digits takes more than linear time. */
  private static final int MAX_BIGINT_DIGITS = 300_000;

  /** This many digits fit a {@code long} in any radix up to 16. */
  private static final int MAX_LONG_DIGITS = 15;

  /** With more significant digits, even a binary integer is beyond the largest double. */
  private static final int MAX_FINITE_DIGITS = Double.MAX_EXPONENT + 1;

  private NumberScanner() {}

  static Token scan(Lexer lexer) {
    char[] chars = lexer.chars;
    Token token = chars[lexer.start] == '0' ? scanAfterZero(lexer) : scanDecimal(lexer);
    int next = Character.codePointAt(chars, lexer.position);
    if (next == '\\' || Characters.isDigit(next) || Characters.isIdentifierStart(next)) {
      throw new ParseException(
          "Invalid number: '" + Character.toString(next) + "' can't follow it directly",
          lexer.position);
    }
    return token;
  }

  private static Token scanAfterZero(Lexer lexer) {
    char second = lexer.chars[lexer.start + 1];
    int radix =
        switch (second) {
          case 'x', 'X' -> 16;
          case 'o', 'O' -> 8;
          case 'b', 'B' -> 2;
          default -> 10;
        };
    if (radix == 10) {
      return Characters.isDigit(second) || second == '_'
          ? scanLeadingZero(lexer)
          : scanDecimal(lexer);
    }
    lexer.position += 2;
    skipRequiredDigits(lexer, radix);
    return finishInteger(lexer, lexer.start + 2, radix);
  }

  /** Sloppy code reads 010 as octal, and 019 as decimal. */
  private static Token scanLeadingZero(Lexer lexer) {
    char[] chars = lexer.chars;
    boolean octal = true;
    for (; Characters.isDigit(chars[lexer.position]); lexer.position++) {
      octal &= chars[lexer.position] < '8';
    }
    if (chars[lexer.position] == '_' || chars[lexer.position] == 'n') {
      throw new ParseException(
          "Invalid number: with a leading 0 it can have no separator and be no BigInt",
          lexer.position);
    }
    lexer.conditionalError =
        new ParseException(
            octal
                ? "Octal literals are not allowed in strict mode; start it with 0o"
                : "Decimals with leading zeros are not allowed in strict mode",
            lexer.start);
    return octal ? finishInteger(lexer, lexer.start, 8) : scanDecimal(lexer);
  }

  private static Token scanDecimal(Lexer lexer) {
    char[] chars = lexer.chars;
    skipDigits(lexer, 10);
    int integerEnd = lexer.position;
    if (chars[lexer.position] == '.') {
      lexer.position++;
      skipDigits(lexer, 10);
    }
    if (chars[lexer.position] == 'e' || chars[lexer.position] == 'E') {
      char sign = chars[lexer.position + 1];
      lexer.position += sign == '+' || sign == '-' ? 2 : 1;
      skipRequiredDigits(lexer, 10);
    }
    if (lexer.position == integerEnd) {
      return finishInteger(lexer, lexer.start, 10);
    }
    lexer.number = Double.parseDouble(withoutSeparators(lexer, lexer.start));
    return Token.NUMBER;
  }

  private static void skipRequiredDigits(Lexer lexer, int radix) {
    if (Characters.digit(lexer.chars[lexer.position], radix) < 0) {
      throw new ParseException("Invalid number: expected a digit in base " + radix, lexer.position);
    }
    skipDigits(lexer, radix);
  }

  private static void skipDigits(Lexer lexer, int radix) {
    char[] chars = lexer.chars;
    int at = lexer.position;
    for (; chars[at] == '_' || Characters.digit(chars[at], radix) >= 0; at++) {
      if (chars[at] == '_'
          && (Characters.digit(chars[at - 1], radix) < 0
              || Characters.digit(chars[at + 1], radix) < 0)) {
        throw new ParseException("A numeric separator is allowed only between two digits", at);
      }
    }
    lexer.position = at;
  }

  private static Token finishInteger(Lexer lexer, int from, int radix) {
    char[] chars = lexer.chars;
    int end = lexer.position;
    if (chars[end] == 'n') {
      String digits = withoutSeparators(lexer, from);
      if (digits.length() > MAX_BIGINT_DIGITS) {
        throw new ParseException(
            "A BigInt literal has a limit of " + MAX_BIGINT_DIGITS + " digits", lexer.start);
      }
      lexer.bigInt = new PiecewiseBigInts(lexer.progress).parse(digits, radix);
      lexer.position++;
      return Token.BIGINT;
    }
    if (end - from > MAX_LONG_DIGITS) {
      lexer.number = toDouble(withoutSeparators(lexer, from), radix);
      return Token.NUMBER;
    }
    long value = 0;
    for (int at = from; at < end; at++) {
      if (chars[at] != '_') {
        value = value * radix + Characters.digit(chars[at], radix);
      }
    }
    lexer.number = (double) value;
    return Token.NUMBER;
  }

  private static double toDouble(String digits, int radix) {
    int first = 0;
    while (first < digits.length() - 1 && digits.charAt(first) == '0') {
      first++;
    }
    return digits.length() - first > MAX_FINITE_DIGITS
        ? Double.POSITIVE_INFINITY
        : new BigInteger(digits.substring(first), radix).doubleValue();
  }

  private static String withoutSeparators(Lexer lexer, int from) {
    return new String(lexer.chars, from, lexer.position - from).replace("_", "");
  }
}
