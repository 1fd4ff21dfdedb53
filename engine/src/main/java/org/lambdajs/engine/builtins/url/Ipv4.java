package org.lambdajs.engine.builtins.url;

import org.jspecify.annotations.Nullable;

/** IPv4 addresses, which may be octal or hexadecimal and may have fewer than four parts. */
final class Ipv4 {
  static final long INVALID = -1;

  private static final long TOO_LARGE = 1L << 32;

  private Ipv4() {}

  /** Whether a lower-case domain ends in a number, so that it must be an address. */
  static boolean isMeant(String domain) {
    String text = withoutFinalDot(domain);
    String last = text.substring(text.lastIndexOf('.') + 1);
    return !last.isEmpty()
        && (UrlParser.endOfDigits(last) == last.length() || number(last) != INVALID);
  }

  /** Four decimal parts, or null. */
  static @Nullable String normalize(String domain) {
    String[] parts = withoutFinalDot(domain).split("\\.", -1);
    if (parts.length > 4) {
      return null;
    }
    long address = 0;
    for (int i = 0; i < parts.length; i++) {
      int bits = i < parts.length - 1 ? 8 : 32 - 8 * i;
      long part = number(parts[i]);
      if (part == INVALID || part >= 1L << bits) {
        return null;
      }
      address = (address << bits) | part;
    }
    return (address >> 24)
        + "."
        + ((address >> 16) & 255)
        + "."
        + ((address >> 8) & 255)
        + "."
        + (address & 255);
  }

  private static String withoutFinalDot(String domain) {
    return domain.endsWith(".") ? domain.substring(0, domain.length() - 1) : domain;
  }

  private static long number(String part) {
    if (part.startsWith("0x")) {
      return digits(part.substring(2), 16);
    }
    return part.isEmpty() ? INVALID : digits(part, part.startsWith("0") ? 8 : 10);
  }

  /** The value of ASCII digits, capped where no address can hold it. */
  static long digits(String text, int radix) {
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) < 0x80 ? Character.digit(text.charAt(i), radix) : -1;
      if (digit < 0) {
        return INVALID;
      }
      value = Math.min(TOO_LARGE, value * radix + digit);
    }
    return value;
  }
}
