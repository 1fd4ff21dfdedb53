package org.lambdajs.engine.builtins.url;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;

/** The parts of a URL, already escaped. */
final class Url {
  static final int NO_PORT = -1;

  String scheme;
  String username = "";
  String password = "";
  @Nullable String host;
  int port = NO_PORT;

  /** Each segment after a slash, unless the path is opaque. */
  String path = "";

  /** As in {@code mailto:someone}: there are no segments, and nothing is relative to it. */
  boolean hasOpaquePath;

  @Nullable String query;
  @Nullable String fragment;

  Url(String scheme) {
    this.scheme = scheme;
  }

  boolean isFile() {
    return scheme.equals("file");
  }

  boolean isSpecial() {
    return isFile() || defaultPort() != NO_PORT;
  }

  private int defaultPort() {
    return switch (scheme) {
      case "http", "ws" -> 80;
      case "https", "wss" -> 443;
      case "ftp" -> 21;
      default -> NO_PORT;
    };
  }

  boolean hasCredentials() {
    return !username.isEmpty() || !password.isEmpty();
  }

  boolean allowsCredentialsAndPort() {
    return host != null && !host.isEmpty() && !isFile();
  }

  void setPort(int number) {
    port = number == defaultPort() ? NO_PORT : number;
  }

  void setQuery(String text) {
    query = (isSpecial() ? PercentEncoding.SPECIAL_QUERY : PercentEncoding.QUERY).encode(text);
  }

  /** Where the scheme is special, a backslash before the query counts as a slash. */
  String withSlashes(String text) {
    return isSpecial() ? text.replace('\\', '/') : text;
  }

  String hostAndPort() {
    if (host == null) {
      return "";
    }
    return port == NO_PORT ? host : host + ":" + port;
  }

  String origin(Realm realm) {
    if (scheme.equals("blob")) {
      Url creator = UrlParser.parse(realm, path, null);
      boolean isWeb =
          creator != null && (creator.scheme.equals("http") || creator.scheme.equals("https"));
      return creator != null && isWeb ? creator.origin(realm) : "null";
    }
    return defaultPort() == NO_PORT ? "null" : scheme + "://" + hostAndPort();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(scheme).append(':');
    if (host != null) {
      text.append("//");
      if (hasCredentials()) {
        text.append(username).append(password.isEmpty() ? "" : ":").append(password).append('@');
      }
      text.append(hostAndPort());
    } else if (path.startsWith("//")) {
      // Or the first segments would read back as a host.
      text.append("/.");
    }
    text.append(path);
    if (query != null) {
      text.append('?').append(query);
    }
    if (fragment != null) {
      text.append('#').append(fragment);
    }
    return text.toString();
  }

  Url copy() {
    Url copy = new Url(scheme);
    copy.username = username;
    copy.password = password;
    copy.host = host;
    copy.port = port;
    copy.path = path;
    copy.hasOpaquePath = hasOpaquePath;
    copy.query = query;
    copy.fragment = fragment;
    return copy;
  }
}
