package org.lambdajs.engine.builtins.url;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;

/** Reads a URL by cutting it at its delimiters. #concept-basic-url-parser */
final class UrlParser {
  private static final int MAX_PORT = 65_535;

  private final Realm realm;
  private final Url url;

  private UrlParser(Realm realm, String scheme) {
    this.realm = realm;
    url = new Url(scheme);
  }

  /** Null if the text is no URL. */
  static @Nullable Url parse(Realm realm, String input, @Nullable Url base) {
    String text = withoutTabsAndNewlines(input.trim());
    int hash = endOfPart(text, "#");
    int question = endOfPart(text, "?#");
    int colon = endOfScheme(text);
    UrlParser parser;
    boolean valid;
    if (colon >= 0) {
      parser = new UrlParser(realm, text.substring(0, colon).toLowerCase(Locale.ROOT));
      String rest = text.substring(colon + 1, question);
      valid = parser.afterScheme(rest, base, question < text.length());
    } else if (base != null && (!base.hasOpaquePath || text.startsWith("#"))) {
      parser = new UrlParser(realm, base.scheme);
      valid = parser.relative(parser.url.withSlashes(text.substring(0, question)), base);
    } else {
      return null;
    }
    if (question < hash) {
      parser.url.setQuery(text.substring(question + 1, hash));
    }
    if (hash < text.length()) {
      parser.url.fragment = PercentEncoding.FRAGMENT.encode(text.substring(hash + 1));
    }
    return valid ? parser.url : null;
  }

  private boolean afterScheme(String text, @Nullable Url base, boolean isFollowed) {
    String rest = url.withSlashes(text);
    if (url.isSpecial() && base != null && base.scheme.equals(url.scheme)) {
      return relative(rest, base);
    }
    if (url.isFile()) {
      url.host = "";
    }
    if (rest.startsWith("//") || (url.isSpecial() && !url.isFile())) {
      return authorityAndPath(rest);
    }
    if (rest.startsWith("/") || url.isFile()) {
      UrlPaths.replace(url, rest);
      return true;
    }
    url.hasOpaquePath = true;
    url.path = PercentEncoding.OPAQUE.encode(rest);
    if (isFollowed && rest.endsWith(" ")) {
      // Left bare, it would be trimmed once the query and the fragment were removed.
      url.path = url.path.substring(0, url.path.length() - 1) + "%20";
    }
    return true;
  }

  private boolean relative(String rest, Url base) {
    if (rest.startsWith("//")) {
      return authorityAndPath(rest);
    }
    url.username = base.username;
    url.password = base.password;
    url.host = base.host;
    url.port = base.port;
    url.path = base.path;
    url.hasOpaquePath = base.hasOpaquePath;
    if (rest.isEmpty()) {
      url.query = base.query;
    } else {
      UrlPaths.resolve(url, rest);
    }
    return true;
  }

  private boolean authorityAndPath(String text) {
    int start = 2;
    if (url.isSpecial() && !url.isFile()) {
      start = 0;
      while (text.startsWith("/", start)) {
        start++;
      }
    }
    String rest = text.substring(start);
    if (url.isFile() && UrlPaths.startsWithDrive(rest)) {
      url.host = "";
      UrlPaths.replace(url, rest);
      return true;
    }
    int slash = endOfPart(rest, "/");
    String authority = rest.substring(0, slash);
    boolean valid = url.isFile() ? setHost(realm, url, authority) : authority(authority);
    UrlPaths.replace(url, rest.substring(slash));
    return valid;
  }

  private boolean authority(String text) {
    int at = text.lastIndexOf('@');
    if (at >= 0) {
      int colon = Math.min(at, endOfPart(text, ":"));
      url.username = PercentEncoding.CREDENTIALS.encode(text.substring(0, colon));
      url.password =
          PercentEncoding.CREDENTIALS.encode(text.substring(Math.min(at, colon + 1), at));
    }
    String place = text.substring(at + 1);
    int colon = endOfHost(place);
    if ((colon == 0 && !text.isEmpty()) || !setHost(realm, url, place.substring(0, colon))) {
      return false;
    }
    String port = place.substring(Math.min(colon + 1, place.length()));
    return port.isEmpty() || (endOfDigits(port) == port.length() && setPort(url, port));
  }

  /** Changes nothing and returns false if the text is no host for that URL. */
  static boolean setHost(Realm realm, Url url, String text) {
    String host =
        url.isFile() && text.isEmpty() ? "" : HostParser.parse(realm, text, url.isSpecial());
    if (host != null) {
      url.host = url.isFile() && host.equals("localhost") ? "" : host;
    }
    return host != null;
  }

  /** Takes the leading digits. Changes nothing and returns false if they are no port. */
  static boolean setPort(Url url, String text) {
    int end = endOfDigits(text);
    int port = 0;
    for (int i = 0; i < end && port <= MAX_PORT; i++) {
      port = port * 10 + text.charAt(i) - '0';
    }
    if (end == 0 || port > MAX_PORT) {
      return false;
    }
    url.setPort(port);
    return true;
  }

  static String withoutTabsAndNewlines(String text) {
    return text.replace("\t", "").replace("\n", "").replace("\r", "");
  }

  /** The place of the colon after a scheme, or -1. */
  static int endOfScheme(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isLetter(c) && (i == 0 || !(isDigit(c) || c == '+' || c == '-' || c == '.'))) {
        return c == ':' && i > 0 ? i : -1;
      }
    }
    return -1;
  }

  /** The place of the first colon outside brackets, or the length. */
  static int endOfHost(String text) {
    boolean inBrackets = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ':' && !inBrackets) {
        return i;
      }
      inBrackets = c == '[' || (inBrackets && c != ']');
    }
    return text.length();
  }

  /** The place of the first of the delimiters, or the length. */
  static int endOfPart(String text, String delimiters) {
    int end = 0;
    while (end < text.length() && delimiters.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  static int endOfDigits(String text) {
    int end = 0;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  static boolean isLetter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
