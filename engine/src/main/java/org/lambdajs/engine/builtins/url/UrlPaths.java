package org.lambdajs.engine.builtins.url;

/** Builds the path of a URL: follows dot segments, and keeps the drive of a Windows file. */
final class UrlPaths {
  /** As in {@code /C:}. */
  private static final int DRIVE_LENGTH = 3;

  private UrlPaths() {}

  /** The leading slash is optional. */
  static void replace(Url url, String text) {
    url.path = "";
    if (!text.isEmpty() || url.isSpecial() || url.host == null) {
      append(url, new StringBuilder(), text.startsWith("/") ? text.substring(1) : text);
    }
  }

  /** Goes from the path that the URL has to where a reference leads. */
  static void resolve(Url url, String reference) {
    boolean fromRoot = reference.startsWith("/");
    String segments = fromRoot ? reference.substring(1) : reference;
    StringBuilder path = new StringBuilder(url.path);
    if (url.isFile() && startsWithDrive(segments)) {
      path.setLength(0);
    } else if (fromRoot) {
      path.setLength(url.isFile() && startsWithDrive(url.path.substring(1)) ? DRIVE_LENGTH : 0);
    } else {
      shorten(url, path);
    }
    append(url, path, segments);
  }

  private static void append(Url url, StringBuilder path, String text) {
    String[] segments = text.split("/", -1);
    for (int i = 0; i < segments.length; i++) {
      String segment = segments[i];
      String dots = segment.replace("%2e", ".").replace("%2E", ".");
      if (dots.equals("..")) {
        shorten(url, path);
      }
      if (dots.equals(".") || dots.equals("..")) {
        path.append(i == segments.length - 1 ? "/" : "");
      } else if (url.isFile() && path.isEmpty() && startsWithDrive(segment)) {
        path.append('/').append(segment.charAt(0)).append(':');
      } else {
        path.append('/').append(PercentEncoding.PATH.encode(segment));
      }
    }
    url.path = path.toString();
  }

  private static void shorten(Url url, StringBuilder path) {
    if (!(url.isFile() && path.length() == DRIVE_LENGTH && startsWithDrive(path.substring(1)))) {
      path.setLength(Math.max(0, path.lastIndexOf("/")));
    }
  }

  static boolean startsWithDrive(String text) {
    return text.length() >= 2
        && UrlParser.isLetter(text.charAt(0))
        && (text.charAt(1) == ':' || text.charAt(1) == '|')
        && (text.length() == 2 || text.charAt(2) == '/');
  }
}
