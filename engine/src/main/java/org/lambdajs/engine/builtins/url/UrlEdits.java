package org.lambdajs.engine.builtins.url;

import java.util.Locale;
import org.lambdajs.engine.runtime.Realm;

/** What assigning to a part of a URL does. A value that doesn't fit is ignored. */
final class UrlEdits {
  private UrlEdits() {}

  static void protocol(Url url, String value) {
    String text = UrlParser.withoutTabsAndNewlines(value) + ":";
    int colon = UrlParser.endOfScheme(text);
    if (colon < 0) {
      return;
    }
    Url wanted = new Url(text.substring(0, colon).toLowerCase(Locale.ROOT));
    if (wanted.isSpecial() == url.isSpecial()
        && !(wanted.isFile() && hasCredentialsOrPort(url))
        && !(url.isFile() && "".equals(url.host))) {
      url.scheme = wanted.scheme;
      url.setPort(url.port);
    }
  }

  static void host(Realm realm, Url url, String value, boolean withPort) {
    if (url.hasOpaquePath) {
      return;
    }
    String cleaned = url.withSlashes(UrlParser.withoutTabsAndNewlines(value));
    String text = cleaned.substring(0, UrlParser.endOfPart(cleaned, "/?#"));
    int colon = url.isFile() ? text.length() : UrlParser.endOfHost(text);
    if (colon == text.length()) {
      if (!text.isEmpty() || !hasCredentialsOrPort(url)) {
        UrlParser.setHost(realm, url, text);
      }
    } else if (withPort && colon > 0 && UrlParser.setHost(realm, url, text.substring(0, colon))) {
      UrlParser.setPort(url, text.substring(colon + 1));
    }
  }

  static void port(Url url, String value) {
    if (value.isEmpty()) {
      url.port = Url.NO_PORT;
    } else if (url.allowsCredentialsAndPort()) {
      UrlParser.setPort(url, UrlParser.withoutTabsAndNewlines(value));
    }
  }

  static void pathname(Url url, String value) {
    if (!url.hasOpaquePath) {
      UrlPaths.replace(url, url.withSlashes(UrlParser.withoutTabsAndNewlines(value)));
    }
  }

  static void search(Url url, String value) {
    if (value.isEmpty()) {
      url.query = null;
    } else {
      url.setQuery(withoutMark(value, "?"));
    }
  }

  static void hash(Url url, String value) {
    url.fragment =
        value.isEmpty() ? null : PercentEncoding.FRAGMENT.encode(withoutMark(value, "#"));
  }

  private static String withoutMark(String value, String mark) {
    return UrlParser.withoutTabsAndNewlines(value.startsWith(mark) ? value.substring(1) : value);
  }

  private static boolean hasCredentialsOrPort(Url url) {
    return url.hasCredentials() || url.port != Url.NO_PORT;
  }
}
