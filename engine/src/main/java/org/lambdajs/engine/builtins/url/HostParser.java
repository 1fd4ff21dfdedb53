package org.lambdajs.engine.builtins.url;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.text.CombiningMarks;
import org.lambdajs.engine.builtins.text.IcuAccess;
import org.lambdajs.engine.runtime.Realm;

/** Brings a host into its one form. #concept-host-parser */
final class HostParser {
  private static final String FORBIDDEN = "\0\t\n\r #/:<>?@[\\]^|";

  private HostParser() {}

  /** Null if the text is no host. Only a special scheme has domains and IPv4 addresses. */
  static @Nullable String parse(Realm realm, String text, boolean isSpecial) {
    if (text.startsWith("[")) {
      return text.endsWith("]") ? Ipv6.normalize(text.substring(1, text.length() - 1)) : null;
    }
    if (!isSpecial) {
      return UrlParser.endOfPart(text, FORBIDDEN) < text.length()
          ? null
          : PercentEncoding.OPAQUE.encode(text);
    }
    String decoded = PercentEncoding.decode(text);
    String domain;
    if (isAscii(decoded)) {
      domain = decoded.toLowerCase(Locale.ROOT);
    } else {
      IcuAccess.require(realm, "An international domain name");
      CombiningMarks.chargeSorting(realm, decoded);
      domain = InternationalDomains.toAscii(decoded);
    }
    if (domain == null || !isDomain(domain)) {
      return null;
    }
    return Ipv4.isMeant(domain) ? Ipv4.normalize(domain) : domain;
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDomain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '%' || FORBIDDEN.indexOf(c) >= 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
