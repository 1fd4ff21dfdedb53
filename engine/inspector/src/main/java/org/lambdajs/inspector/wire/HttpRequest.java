package org.lambdajs.inspector.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The head of an HTTP request.
 *
 * @param headers by their names in lower case; the values of one that is repeated are joined
 * @param bytes all of it, as it came
 */
record HttpRequest(String method, String path, Map<String, String> headers, byte[] bytes) {
  private static final int MAX_BYTES = 16 << 10;
  private static final int EMPTY_LINE = 0x0d0a0d0a;
  private static final int WORDS_OF_FIRST_LINE = 3;

  /** Null if it is malformed, too long or too slow. It reads nothing past the head. */
  static @Nullable HttpRequest read(InputStream in, long deadlineNanos) throws IOException {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    int lastFour = 0;
    while (lastFour != EMPTY_LINE) {
      int next = in.read();
      if (next < 0 || head.size() == MAX_BYTES || System.nanoTime() - deadlineNanos > 0) {
        return null;
      }
      head.write(next);
      lastFour = lastFour << Byte.SIZE | next;
    }
    List<String> lines = head.toString(ISO_8859_1).strip().lines().toList();
    String[] first = lines.isEmpty() ? new String[0] : lines.get(0).split(" ", -1);
    if (first.length != WORDS_OF_FIRST_LINE) {
      return null;
    }
    Map<String, String> headers = new HashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      int colon = line.indexOf(':');
      if (colon <= 0) {
        return null;
      }
      headers.merge(
          line.substring(0, colon).toLowerCase(Locale.ROOT),
          line.substring(colon + 1).strip(),
          (earlier, later) -> earlier + ", " + later);
    }
    return new HttpRequest(first[0], first[1].split("\\?", -1)[0], headers, head.toByteArray());
  }

  String header(String name) {
    return headers.getOrDefault(name, "");
  }
}
