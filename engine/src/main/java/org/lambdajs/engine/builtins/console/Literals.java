package org.lambdajs.engine.builtins.console;

import java.math.BigInteger;
import java.util.Locale;
import java.util.StringJoiner;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;

/** Primitives and property names, written as in source code. */
final class Literals {
  private static final String QUOTES = "'\"`";
  private static final String SPECIAL = "\\\b\f\n\r\t";
  private static final String LETTERS = "\\bfnrt";
  private static final int MAX_STRING_LENGTH = 10_000;

  private Literals() {}

  /** A string too long for its line is split after its line breaks. */
  static String of(Object primitive, int depth) {
    if (primitive instanceof Symbol || primitive instanceof BigInteger) {
      return primitive + (primitive instanceof Symbol ? "" : "n");
    }
    if (!Strings.isString(primitive)) {
      return primitive.equals(-0.0) ? "-0" : Descriptions.of(primitive);
    }
    String whole = primitive.toString();
    String text = whole.substring(0, Math.min(whole.length(), MAX_STRING_LENGTH));
    String rest =
        text.length() < whole.length()
            ? Layout.more(whole.length() - text.length(), "character")
            : "";
    if (text.length() <= Layout.WIDTH - Layout.indentation(depth + 2).length()) {
      return quoted(text) + rest;
    }
    StringJoiner lines = new StringJoiner(" +\n" + Layout.indentation(depth + 1));
    for (int start = 0; start < text.length(); ) {
      int lineBreak = text.indexOf('\n', start);
      int end = lineBreak < 0 ? text.length() : lineBreak + 1;
      lines.add(quoted(text.substring(start, end)));
      start = end;
    }
    return lines + rest;
  }

  static String name(Object key, boolean enumerable) {
    String text = key.toString();
    if (key instanceof Symbol || !enumerable) {
      return "[" + text + "]";
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80 || !(c == '_' || Character.isLetter(c) || (i > 0 && Character.isDigit(c)))) {
        return quoted(text);
      }
    }
    return text.isEmpty() ? "''" : text;
  }

  private static String quoted(String text) {
    char quote = quoteFor(text);
    StringBuilder out = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      int special = SPECIAL.indexOf(c);
      if (c == quote || special >= 0) {
        out.append('\\').append(c == quote ? quote : LETTERS.charAt(special));
      } else if (Character.isISOControl(c)) {
        out.append(c < 0x10 ? "\\x0" : "\\x")
            .append(Integer.toHexString(c).toUpperCase(Locale.ROOT));
      } else if (Character.getType(c) == Character.SURROGATE) {
        out.append("\\u").append(Integer.toHexString(c));
      } else {
        out.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return out.append(quote).toString();
  }

  private static char quoteFor(String text) {
    for (int i = 0; i < QUOTES.length(); i++) {
      if (text.indexOf(QUOTES.charAt(i)) < 0) {
        return QUOTES.charAt(i);
      }
    }
    return '\'';
  }
}
