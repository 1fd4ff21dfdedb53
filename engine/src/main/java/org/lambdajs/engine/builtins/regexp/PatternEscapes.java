package org.lambdajs.engine.builtins.regexp;

import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Strings;

/** Writes text so that it can stand in a pattern, and patterns so that they fit a literal. */
final class PatternEscapes {
  private static final String SYNTAX_CHARACTERS = "^$\\.*+?()[]{}|/";
  private static final String OTHER_PUNCTUATORS = ",-=<>#&!%:;@~'`\"";

  /** The escapes of the characters from tab to carriage return. */
  private static final String CONTROL_LETTERS = "tnvfr";

  private PatternEscapes() {}

  /** #sec-encodeforregexpescape */
  static String forMatching(Realm realm, String text) {
    realm.agent.charge(text.length());
    TextBuilder out = new TextBuilder(realm);
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      // A first letter or digit could otherwise extend an escape that stands before the result.
      boolean mayExtendEscape = i == 0 && unit < 0x80 && Character.isLetterOrDigit(unit);
      if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
        out.append(unit).append(text.charAt(++i));
      } else if (SYNTAX_CHARACTERS.indexOf(unit) >= 0) {
        out.append('\\').append(unit);
      } else if (mayExtendEscape
          || OTHER_PUNCTUATORS.indexOf(unit) >= 0
          || Strings.isSpace(unit)
          || Character.isSurrogate(unit)) {
        out.append('\\').append(escapeOf(unit));
      } else {
        out.append(unit);
      }
    }
    return out.toString();
  }

  /** #sec-escaperegexppattern */
  static String forLiteral(Realm realm, String source) {
    if (source.isEmpty()) {
      return "(?:)";
    }
    realm.agent.charge(source.length());
    TextBuilder out = new TextBuilder(realm);
    boolean inClass = false;
    boolean escaped = false;
    for (int i = 0; i < source.length(); i++) {
      char unit = source.charAt(i);
      boolean endsLine = unit == '\n' || unit == '\r' || unit == 0x2028 || unit == 0x2029;
      if (!escaped && (endsLine || (unit == '/' && !inClass))) {
        out.append('\\');
      }
      if (endsLine) {
        out.append(escapeOf(unit));
      } else {
        out.append(unit);
      }
      if (!escaped && (unit == '[' || unit == ']')) {
        inClass = unit == '[';
      }
      escaped = !escaped && unit == '\\';
    }
    return out.toString();
  }

  /** What follows the backslash. */
  private static String escapeOf(char unit) {
    if (unit >= '\t' && unit <= '\r') {
      return Strings.of(CONTROL_LETTERS.charAt(unit - '\t'));
    }
    String digits = Integer.toHexString(0x10000 | unit);
    return unit <= 0xFF ? "x" + digits.substring(3) : "u" + digits.substring(1);
  }
}
