package org.lambdajs.engine.builtins.json;

import org.lambdajs.engine.builtins.text.TextBuilder;

/** The escapes of JSON's strings. */
final class JsonStrings {
  private static final String SPECIAL = "\"\\\b\f\n\r\t/";
  private static final String LETTERS = "\"\\bfnrt/";

  private JsonStrings() {}

  static boolean needsEscape(char c) {
    return c < ' ' || c == '"' || c == '\\';
  }

  /** What the letter after a backslash stands for, or -1. */
  static int unescaped(int letter) {
    int index = LETTERS.indexOf(letter);
    return index < 0 ? -1 : SPECIAL.charAt(index);
  }

  static String escape(char c) {
    int index = SPECIAL.indexOf(c);
    return index >= 0
        ? "\\" + LETTERS.charAt(index)
        : "\\u" + Integer.toHexString(0x1_0000 | c).substring(1);
  }

  static void appendEscaped(TextBuilder out, String text) {
    int done = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (needsEscape(c) || (Character.isSurrogate(c) && !isPaired(text, i))) {
        out.append(text, done, i).append(escape(c));
        done = i + 1;
      }
    }
    // Appending a whole string is a block copy, and appending a part is not.
    out.append(text.substring(done));
  }

  private static boolean isPaired(String text, int index) {
    return Character.isSupplementaryCodePoint(text.codePointAt(index))
        || Character.isSupplementaryCodePoint(text.codePointBefore(index + 1));
  }
}
