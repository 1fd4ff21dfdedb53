package org.lambdajs.engine.builtins.url;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** IPv6 addresses. */
final class Ipv6 {
  private static final int PIECES = 8;

  private Ipv6() {}

  /** The shortest form in brackets, or null. */
  static @Nullable String normalize(String text) {
    int gap = text.indexOf("::");
    List<Integer> pieces = new ArrayList<>();
    List<Integer> afterGap = new ArrayList<>();
    boolean valid =
        gap < 0
            ? read(text, true, pieces) && pieces.size() == PIECES
            : read(text.substring(0, gap), false, pieces)
                && read(text.substring(gap + 2), true, afterGap)
                && pieces.size() + afterGap.size() < PIECES;
    if (!valid) {
      return null;
    }
    pieces.addAll(Collections.nCopies(PIECES - pieces.size() - afterGap.size(), 0));
    pieces.addAll(afterGap);
    return write(pieces);
  }

  private static boolean read(String text, boolean endsAddress, List<Integer> pieces) {
    if (text.isEmpty()) {
      return true;
    }
    String[] parts = text.split(":", PIECES + 1);
    for (int i = 0; i < parts.length; i++) {
      String part = parts[i];
      if (endsAddress && i == parts.length - 1 && part.contains(".")) {
        return readIpv4(part, pieces);
      }
      long piece = part.isEmpty() || part.length() > 4 ? Ipv4.INVALID : Ipv4.digits(part, 16);
      if (piece == Ipv4.INVALID) {
        return false;
      }
      pieces.add((int) piece);
    }
    return true;
  }

  /** Here only the plain form is allowed. */
  private static boolean readIpv4(String text, List<Integer> pieces) {
    if (!text.equals(Ipv4.normalize(text))) {
      return false;
    }
    String[] bytes = text.split("\\.", -1);
    for (int i = 0; i < bytes.length; i += 2) {
      pieces.add((Integer.parseInt(bytes[i]) << 8) | Integer.parseInt(bytes[i + 1]));
    }
    return true;
  }

  /** Leaves out the first of the longest runs of two or more zeros. */
  private static String write(List<Integer> pieces) {
    int longest = 1;
    int longestEnd = -1;
    int run = 0;
    for (int i = 0; i < PIECES; i++) {
      run = pieces.get(i) == 0 ? run + 1 : 0;
      if (run > longest) {
        longest = run;
        longestEnd = i + 1;
      }
    }
    return longestEnd < 0
        ? "[" + join(pieces) + "]"
        : "["
            + join(pieces.subList(0, longestEnd - longest))
            + "::"
            + join(pieces.subList(longestEnd, PIECES))
            + "]";
  }

  private static String join(List<Integer> pieces) {
    StringJoiner text = new StringJoiner(":");
    for (int piece : pieces) {
      text.add(Integer.toHexString(piece));
    }
    return text.toString();
  }
}
