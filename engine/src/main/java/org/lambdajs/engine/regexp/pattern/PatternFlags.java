package org.lambdajs.engine.regexp.pattern;

/** The flags of a regular expression, as bits of an {@code int}. */
public final class PatternFlags {
  public static final int HAS_INDICES = 1;
  public static final int GLOBAL = 1 << 1;
  public static final int IGNORE_CASE = 1 << 2;
  public static final int MULTILINE = 1 << 3;
  public static final int DOT_ALL = 1 << 4;
  public static final int UNICODE = 1 << 5;
  public static final int UNICODE_SETS = 1 << 6;
  public static final int STICKY = 1 << 7;

  /** Either flag makes the pattern read code points instead of UTF-16 units. */
  public static final int ANY_UNICODE = UNICODE | UNICODE_SETS;

  /** In the order of their bits, which is also the order in which they are printed. */
  private static final String LETTERS = "dgimsuvy";

  private PatternFlags() {}

  /** Returns the bits for {@code letters}, or throws {@link InvalidPatternException}. */
  public static int parse(String letters) {
    int flags = 0;
    for (int i = 0; i < letters.length(); i++) {
      char letter = letters.charAt(i);
      int flag = forLetter(letter);
      if (flag == 0) {
        throw invalid("'" + letter + "' is not one of " + LETTERS);
      }
      if ((flags & flag) != 0) {
        throw invalid("'" + letter + "' is given twice");
      }
      flags |= flag;
    }
    if ((flags & ANY_UNICODE) == ANY_UNICODE) {
      throw invalid("use either 'u' or 'v', not both");
    }
    return flags;
  }

  /** Returns the letters of {@code flags} in alphabetical order. */
  public static String format(int flags) {
    StringBuilder letters = new StringBuilder(LETTERS.length());
    for (int i = 0; i < LETTERS.length(); i++) {
      if ((flags & (1 << i)) != 0) {
        letters.append(LETTERS.charAt(i));
      }
    }
    return letters.toString();
  }

  /** Returns 0 for a character that is no flag. */
  static int forLetter(int letter) {
    int index = LETTERS.indexOf(letter);
    return index < 0 ? 0 : 1 << index;
  }

  private static InvalidPatternException invalid(String reason) {
    return new InvalidPatternException("Invalid regular expression flags: " + reason, 0);
  }
}
