package org.lambdajs.engine.builtins.url;

import java.nio.charset.StandardCharsets;

/** For each part of a URL, the printable ASCII characters that it escapes. */
enum PercentEncoding {
  OPAQUE(""),
  FRAGMENT(" \"<>`"),
  QUERY(" \"#<>"),
  SPECIAL_QUERY(" \"#<>'"),
  PATH(" \"#<>?^`{}"),
  CREDENTIALS(" \"#<>?^`{}/:;=@[\\]|"),
  /** A space is left, since it becomes a plus sign. */
  FORM("\"#<>?^`{}/:;=@[\\]|$%&+,!'()~");

  /** One code unit takes up to three bytes, and each byte three characters. */
  static final int MAX_GROWTH = 9;

  private static final String DIGITS = "0123456789ABCDEF";

  private final String escaped;

  PercentEncoding(String escaped) {
    this.escaped = escaped;
  }

  /** The text must have no lone surrogate. */
  String encode(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      if (b < ' ' || b > '~' || escaped.indexOf(b) >= 0) {
        out.append('%').append(DIGITS.charAt((b >> 4) & 15)).append(DIGITS.charAt(b & 15));
      } else {
        out.append((char) b);
      }
    }
    return out.toString();
  }

  /** Never fails: a broken escape stays as it is, and broken UTF-8 becomes U+FFFD. */
  static String decode(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int length = 0;
    for (int i = 0; i < bytes.length; i++) {
      int value = escapeAt(bytes, i);
      byte b = value < 0 ? bytes[i] : (byte) value;
      i += value < 0 ? 0 : 2;
      if (length > 0 && bytes[length - 1] == (byte) 0xED && (b & 0xE0) == 0xA0) {
        // An encoded surrogate is one error to Java, and three to the web.
        bytes[length - 1] = (byte) 0xFF;
      }
      bytes[length++] = b;
    }
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }

  /** Negative where no escape starts. */
  private static int escapeAt(byte[] bytes, int i) {
    return bytes[i] == '%' && i + 2 < bytes.length
        ? (Character.digit(bytes[i + 1], 16) << 4) | Character.digit(bytes[i + 2], 16)
        : -1;
  }
}
