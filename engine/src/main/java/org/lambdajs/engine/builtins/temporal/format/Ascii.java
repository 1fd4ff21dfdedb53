package org.lambdajs.engine.builtins.temporal.format;

import java.util.Locale;

/** The letters and digits of identifiers, to which no other script's case rules apply. */
public final class Ascii {
  private Ascii() {}

  public static String toLowerCase(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        // It matches no identifier, but might after conversion: the Kelvin sign becomes a k.
        return text;
      }
    }
    return text.toLowerCase(Locale.ROOT);
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLowerCase(char c) {
    return c >= 'a' && c <= 'z';
  }

  static boolean isLetter(char c) {
    return isLowerCase(c) || (c >= 'A' && c <= 'Z');
  }
}
