package org.lambdajs.engine.builtins.date;

import java.util.Locale;
import org.lambdajs.engine.runtime.value.NumberParser;

/** A position in the text of a date. */
final class DateScanner {
  private final String text;
  private int position;

  DateScanner(String text) {
    this.text = text;
  }

  boolean atEnd() {
    return position == text.length();
  }

  /** The next character, or 0 at the end. */
  char peek() {
    return atEnd() ? 0 : text.charAt(position);
  }

  char next() {
    return text.charAt(position++);
  }

  boolean skip(char expected) {
    boolean found = peek() == expected;
    position += found ? 1 : 0;
    return found;
  }

  /** Takes a plus or minus and returns 1 or -1; 0 when there is neither. */
  int sign() {
    if (skip('-')) {
      return -1;
    }
    return skip('+') ? 1 : 0;
  }

  int digitsAhead() {
    return NumberParser.endOfDigits(text, position, 10) - position;
  }

  /** Takes all the digits ahead; NaN when there is none. */
  double number() {
    int start = position;
    position += digitsAhead();
    return position == start ? Double.NaN : NumberParser.parseDigits(text, start, position, 10);
  }

  /** Takes a number that has just so many digits and lies within the bounds; else NaN. */
  double number(int digits, int least, int most) {
    double value = digitsAhead() == digits ? number() : Double.NaN;
    return value >= least && value <= most ? value : Double.NaN;
  }

  /** Takes the digits after a decimal point, of which three count; NaN when there is none. */
  double milliseconds() {
    int digits = digitsAhead();
    int value = 0;
    for (int i = 0; i < 3; i++) {
      value = value * 10 + (i < digits ? text.charAt(position + i) - '0' : 0);
    }
    position += digits;
    return digits == 0 ? Double.NaN : value;
  }

  /** Takes the letters ahead, in lower case. */
  String word() {
    int start = position;
    while (Character.isLetter(peek())) {
      position++;
    }
    return text.substring(start, position).toLowerCase(Locale.ROOT);
  }
}
