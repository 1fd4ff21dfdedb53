package org.lambdajs.engine.builtins.console;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arranges the entries of an object on one line, one on each line, or in columns. */
final class Layout {
  static final int WIDTH = 80;

  /** Keeps a line from being filled to the brim. */
  private static final int MARGIN = 10;

  private static final int MAX_COLUMNS = 12;
  private static final int MIN_COLUMNS = 3;
  private static final int SHORT_ENTRY = 6;
  private static final String SEPARATOR = ", ";

  /** A character is about this many times as high as it is wide. */
  private static final double ASPECT = 2.5;

  private Layout() {}

  static String indentation(int depth) {
    return "  ".repeat(depth);
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String more(long count, String noun) {
    return "... " + counted(count, "more " + noun);
  }

  /** Null when the entries don't fit. */
  static @Nullable String oneLine(String opening, List<String> entries, char closing, int depth) {
    String line = opening + " " + String.join(SEPARATOR, entries) + " " + closing;
    int needed = indentation(depth).length() + line.length() - 1 + MARGIN;
    return needed <= WIDTH && line.indexOf('\n') < 0 ? line : null;
  }

  static String manyLines(String opening, List<String> entries, char closing, int depth) {
    String lineStart = "\n" + indentation(depth + 1);
    return opening
        + lineStart
        + String.join("," + lineStart, entries)
        + "\n"
        + indentation(depth)
        + closing;
  }

  /** Rows that make a roughly square block of short entries; null if columns don't suit them. */
  static @Nullable List<String> rows(List<String> entries, boolean alignRight, int depth) {
    int columns = columnCount(entries, WIDTH - indentation(depth).length());
    if (columns <= 1) {
      return null;
    }
    int[] widths = new int[columns];
    for (int i = 0; i < entries.size(); i++) {
      widths[i % columns] = Math.max(widths[i % columns], entries.get(i).length());
    }
    List<String> rows = new ArrayList<>();
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < entries.size(); i++) {
      String padding = " ".repeat(widths[i % columns] - entries.get(i).length());
      row.append(alignRight ? padding : "").append(entries.get(i));
      if (i % columns == columns - 1 || i == entries.size() - 1) {
        rows.add(row.toString());
        row.setLength(0);
      } else {
        row.append(SEPARATOR).append(alignRight ? "" : padding);
      }
    }
    return rows;
  }

  private static int columnCount(List<String> entries, int room) {
    int longest = 0;
    double total = 0;
    for (String entry : entries) {
      longest = Math.max(longest, entry.length());
      total += entry.length() + SEPARATOR.length();
    }
    int cell = longest + SEPARATOR.length();
    boolean oneDominates = total / cell <= 5 && longest > SHORT_ENTRY;
    if (entries.size() <= 6 || cell * MIN_COLUMNS >= room || oneDominates) {
      return 1;
    }
    // Uneven entries leave gaps, so they count as narrower and get more columns.
    double typical = Math.max(cell - 3 - Math.sqrt(cell - total / entries.size()), 1);
    int square = (int) Math.round(Math.sqrt(ASPECT * entries.size() / typical));
    return Math.min(square, Math.min(room / cell, MAX_COLUMNS));
  }
}
