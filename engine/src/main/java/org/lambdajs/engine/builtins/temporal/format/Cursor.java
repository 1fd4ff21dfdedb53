package org.lambdajs.engine.builtins.temporal.format;

/** A position in a text, and the numbers that can be read there. */
final class Cursor {
  /** What reading a number gives when there is none. */
  static final int NONE = -1;

  final String text;
  int position;

  Cursor(String text) {
    this.text = text;
  }

  boolean atEnd() {
    return position == text.length();
  }

  /** Zero at the end. */
  char peek() {
    return atEnd() ? 0 : text.charAt(position);
  }

  boolean atDigit() {
    return Ascii.isDigit(peek());
  }

  boolean atSign() {
    return peek() == '+' || peek() == '-';
  }

  boolean eat(char c) {
    if (peek() != c) {
      return false;
    }
    position++;
    return true;
  }

  boolean eatEitherCase(char upper) {
    return eat(upper) || eat(Character.toLowerCase(upper));
  }

  /** Reads a sign if there is one, and tells whether it was a minus. */
  boolean eatMinus() {
    return !eat('+') && eat('-');
  }

  /** A number of exactly so many digits and within the bounds. */
  int number(int digits, int min, int max) {
    int value = 0;
    for (int i = 0; i < digits; i++) {
      if (!atDigit()) {
        return NONE;
      }
      value = value * 10 + text.charAt(position++) - '0';
    }
    return value >= min && value <= max ? value : NONE;
  }

  boolean atFraction() {
    return peek() == '.' || peek() == ',';
  }

  /** A separator and one to nine digits, in billionths. */
  int fraction() {
    position++;
    if (!atDigit()) {
      return NONE;
    }
    int value = 0;
    for (int i = 0; i < 9; i++) {
      value = value * 10 + (atDigit() ? text.charAt(position++) - '0' : 0);
    }
    return value;
  }
}
