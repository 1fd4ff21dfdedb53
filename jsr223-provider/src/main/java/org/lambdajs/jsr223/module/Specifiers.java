package org.lambdajs.jsr223.module;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Locale;
import org.lambdajs.engine.runtime.module.ModuleFailure;

/** The syntax of what stands in an {@code import} or a {@code require}. */
final class Specifiers {
  private Specifiers() {}

  static boolean isRelative(String specifier) {
    return (specifier + "/").startsWith("./") || (specifier + "/").startsWith("../");
  }

  static boolean isUrl(String specifier) {
    int colon = specifier.indexOf(':');
    return colon > 0 && specifier.substring(0, colon).matches("[A-Za-z][A-Za-z0-9+.-]*");
  }

  /** The {@code name} or {@code @scope/name} that a bare specifier starts with. */
  static String packageOf(String specifier) {
    int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
    return slash < 0 ? specifier : specifier.substring(0, slash);
  }

  static boolean namesFolder(String reference) {
    String last = reference.substring(reference.lastIndexOf('/') + 1);
    return last.isEmpty() || last.equals(".") || last.equals("..");
  }

  /** The place of the next {@code ?} or {@code #}, or the length of the text. */
  static int suffixStart(String url, int from) {
    int at = from;
    while (at < url.length() && url.charAt(at) != '?' && url.charAt(at) != '#') {
      at++;
    }
    return at;
  }

  /** The query and the fragment of a relative URL; empty if it has neither. */
  static String suffixOf(String url) {
    return url.substring(suffixStart(url, 0));
  }

  /** The file's path in a relative URL. */
  static String pathOf(String url) throws ModuleFailure {
    String path = url.substring(0, suffixStart(url, 0));
    String lower = path.toLowerCase(Locale.ROOT);
    if (lower.contains("%2f") || lower.contains("%5c")) {
      throw new ModuleFailure(
          "ERR_INVALID_MODULE_SPECIFIER", "a path can't have an escaped slash or backslash");
    }
    return unescape(path);
  }

  /** A percent sign that starts no escape stands for itself. */
  static String unescape(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    byte[] escaped = text.getBytes(UTF_8);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    for (int i = 0; i < escaped.length; i++) {
      if (escaped[i] == '%'
          && i + 2 < escaped.length
          && HexFormat.isHexDigit(escaped[i + 1])
          && HexFormat.isHexDigit(escaped[i + 2])) {
        plain.write(
            HexFormat.fromHexDigit(escaped[i + 1]) << 4 | HexFormat.fromHexDigit(escaped[i + 2]));
        i += 2;
      } else {
        plain.write(escaped[i]);
      }
    }
    return plain.toString(UTF_8);
  }
}
