package org.lambdajs.engine.builtins.global;

import org.lambdajs.engine.builtins.text.Substrings;
import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.value.NumberParser;

/** The {@code %xx} notations: UTF-8 for URIs, and the older one of {@code escape}. */
final class PercentEncoding {
  /** Besides letters and digits, what a URI never needs to escape. */
  static final String MARKS = "-_.!~*'()";

  /** What separates the parts of a URI. */
  static final String DELIMITERS = ";/?:@&=+$,#";

  private static final String LEGACY_MARKS = "@*_+-./";
  private static final String HEX_DIGITS = "0123456789ABCDEF";
  private static final int ESCAPE_LENGTH = 3;

  /** By the number of continuation bytes: the least code point that needs so many. */
  private static final int[] LEAST_CODE_POINT = {0, 0x80, 0x800, 0x1_0000};

  private PercentEncoding() {}

  /** #sec-encode */
  static String encode(Realm realm, String text, String unescaped) {
    TextBuilder out = new TextBuilder(realm);
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      if (isPlain(codePoint, unescaped)) {
        out.append((char) codePoint);
      } else if (isSurrogate(codePoint)) {
        throw malformed(realm);
      } else {
        appendUtf8(out, codePoint);
      }
      realm.agent.charge(1);
      i += Character.charCount(codePoint);
    }
    return out.toString();
  }

  private static void appendUtf8(TextBuilder out, int codePoint) {
    int following = LEAST_CODE_POINT.length - 1;
    while (codePoint < LEAST_CODE_POINT[following]) {
      following--;
    }
    int lead = following == 0 ? 0 : 0xFF80 >> following;
    appendByte(out.append('%'), lead | (codePoint >> (6 * following)));
    while (following-- > 0) {
      appendByte(out.append('%'), 0x80 | ((codePoint >> (6 * following)) & 0x3F));
    }
  }

  /** #sec-decode */
  static String decode(Realm realm, String text, String preserved) {
    realm.agent.chargeUnstoppable(text.length());
    int escape = text.indexOf('%');
    if (escape < 0) {
      return text;
    }
    Substrings.chargeNew(realm, text.length());
    StringBuilder out = new StringBuilder(text.length());
    int done = 0;
    while (escape >= 0) {
      int lead = escapedByte(realm, text, escape);
      int following = lead < 0x80 ? 0 : Integer.numberOfLeadingZeros(~lead & 0xFF) - 25;
      int end = escape + ESCAPE_LENGTH * (following + 1);
      if (preserved.indexOf(lead) < 0) {
        out.append(text, done, escape)
            .appendCodePoint(lead < 0x80 ? lead : readUtf8(realm, text, escape, lead, following));
        done = end;
      }
      escape = text.indexOf('%', end);
    }
    return out.append(text, done, text.length()).toString();
  }

  private static int readUtf8(Realm realm, String text, int start, int lead, int following) {
    if (following == 0 || following >= LEAST_CODE_POINT.length) {
      throw malformed(realm);
    }
    int codePoint = lead & (0x3F >> following);
    for (int i = 1; i <= following; i++) {
      int next = escapedByte(realm, text, start + ESCAPE_LENGTH * i);
      if ((next & 0xC0) != 0x80) {
        throw malformed(realm);
      }
      codePoint = (codePoint << 6) | (next & 0x3F);
    }
    if (codePoint < LEAST_CODE_POINT[following]
        || codePoint > Character.MAX_CODE_POINT
        || isSurrogate(codePoint)) {
      throw malformed(realm);
    }
    return codePoint;
  }

  private static int escapedByte(Realm realm, String text, int index) {
    int value = text.startsWith("%", index) ? NumberParser.hexValue(text, index + 1, 2) : -1;
    if (value < 0) {
      throw malformed(realm);
    }
    return value;
  }

  /** #sec-escape-string */
  static String escape(Realm realm, String text) {
    TextBuilder out = new TextBuilder(realm);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isPlain(c, LEGACY_MARKS)) {
        out.append(c);
      } else if (c <= 0xFF) {
        appendByte(out.append('%'), c);
      } else {
        appendByte(out.append("%u"), c >> 8);
        appendByte(out, c);
      }
      realm.agent.charge(1);
    }
    return out.toString();
  }

  /** #sec-unescape-string */
  static String unescape(Realm realm, String text) {
    realm.agent.chargeUnstoppable(text.length());
    Substrings.chargeNew(realm, text.length());
    StringBuilder out = new StringBuilder(text.length());
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i++);
      if (c == '%') {
        boolean wide = text.startsWith("u", i);
        int unit = wide ? NumberParser.hexValue(text, i + 1, 4) : NumberParser.hexValue(text, i, 2);
        if (unit >= 0) {
          c = (char) unit;
          i += wide ? 5 : 2;
        }
      }
      out.append(c);
    }
    return out.toString();
  }

  private static boolean isPlain(int c, String marks) {
    return c < 0x80 && (Character.isLetterOrDigit(c) || marks.indexOf(c) >= 0);
  }

  private static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  private static void appendByte(TextBuilder out, int value) {
    out.append(HEX_DIGITS.charAt((value >> 4) & 0xF)).append(HEX_DIGITS.charAt(value & 0xF));
  }

  private static ThrownValue malformed(Realm realm) {
    return realm.error(Intrinsic.URI_ERROR_PROTOTYPE, "URI malformed");
  }
}
