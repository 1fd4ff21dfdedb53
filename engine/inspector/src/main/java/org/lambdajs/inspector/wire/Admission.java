package org.lambdajs.inspector.wire;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps web pages away, which a developer's browser would otherwise let reach a local port. */
final class Admission {
  private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[\\w.-]+)(:\\d{1,5})?");
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  private static final Pattern NUMERIC = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[.*]");
  private static final Set<String> DEVTOOLS =
      Set.of("devtools://devtools", "chrome-devtools://devtools");

  private final String ownName;
  private final boolean isLoopbackOnly;

  Admission(String ownName, boolean isLoopbackOnly) {
    this.ownName = ownName;
    this.isLoopbackOnly = isLoopbackOnly;
  }

  /** Why the request is refused, or null if it is not. */
  @Nullable String objection(HttpRequest request) {
    String host = request.header("host").toLowerCase(Locale.ROOT);
    if (!isOwn(host)) {
      return "The Host header must be localhost, or the address that the debugger listens on";
    }
    // Some libraries always send the origin of the address itself, where no page is served.
    String origin = request.headers().get("origin");
    return origin == null || DEVTOOLS.contains(origin) || origin.equals("http://" + host)
        ? null
        : "A web page may not connect to the debugger";
  }

  /** Any other name could be one that its owner has pointed at this machine. */
  private boolean isOwn(String host) {
    Matcher parts = HOST.matcher(host);
    if (!parts.matches()) {
      return false;
    }
    String name = parts.group(1);
    return LOOPBACK.matcher(name).matches()
        || name.equalsIgnoreCase(ownName)
        || (!isLoopbackOnly && NUMERIC.matcher(name).matches());
  }
}
