package org.lambdajs.engine.syntax.lexer;

import java.util.Locale;
import org.lambdajs.engine.icu.CodePoints;

/** The character classes of the lexical grammar. */
final class Characters {
  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private Characters() {}

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** The value of an ASCII digit in the radix, or -1. */
  static int digit(char c, int radix) {
    int lower = c | 0x20;
    int value = isDigit(c) ? c - '0' : lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : radix;
    return value < radix ? value : -1;
  }

  static boolean isLineTerminator(char c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  static boolean isNonAsciiSpace(char c) {
    return c == 0xFEFF || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  static boolean isAsciiIdentifierPart(int c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c == '$';
  }

  static boolean isIdentifierStart(int c) {
    return c < 0x80 ? isAsciiIdentifierPart(c) && !isDigit(c) : CodePoints.isIdentifierStart(c);
  }

  static boolean isIdentifierPart(int c) {
    if (c < 0x80) {
      return isAsciiIdentifierPart(c);
    }
    return c == ZERO_WIDTH_NON_JOINER || c == ZERO_WIDTH_JOINER || CodePoints.isIdentifierPart(c);
  }

  /**
   * Says what a character that starts no token is, since it may be invisible or look like another.
   */
  static String describeUnexpected(int c) {
    String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    String code = "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
    String shown = Character.toString(c) + " (" + code + ")";
    if (c >= 0x2018 && c <= 0x201F) {
      return "Unexpected curly quote "
          + shown
          + "; replace it with a straight "
          + (c < 0x201C ? "'" : "\"");
    }
    if ((c >= 0x2010 && c <= 0x2015) || c == 0x2212) {
      return "Unexpected typographic dash " + shown + "; replace it with a plain -";
    }
    int type = Character.getType(c);
    if (type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE) {
      return "Unexpected invisible character " + code + "; delete it";
    }
    return "Invalid or unexpected character " + shown;
  }
}
