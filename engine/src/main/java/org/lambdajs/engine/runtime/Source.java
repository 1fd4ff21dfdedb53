package org.lambdajs.engine.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.SourceMapLink;
import org.lambdajs.engine.runtime.heap.Unscoped;

/** A source text, which can say on which line and in which column an offset lies. */
@Unscoped
public final class Source {
  /** Set, if coverage is on, before the source's code is given to anyone. */
  public @Nullable HitCounts hitCounts;

  /** Set, if the source is compiled for a debugger, before its code is given to anyone. */
  public @Nullable DebugHook debugHook;

  /** What that debugger keeps for as long as the source lives. */
  public @Nullable Object debugRecord;

  private final String text;
  private final @Nullable String dynamicName;
  private final @Nullable String ownName;
  private final @Nullable SourceMapLink mapLink;
  private volatile int @Nullable [] lineStarts;

  public Source(String text) {
    this(text, null, null, null);
  }

  public Source(
      String text,
      @Nullable String dynamicName,
      @Nullable String ownName,
      @Nullable SourceMapLink mapLink) {
    this.text = text;
    this.dynamicName = dynamicName;
    this.ownName = ownName;
    this.mapLink = mapLink;
  }

  /** Whether a script gave it to {@code eval} or {@code Function}. */
  public boolean isDynamic() {
    return dynamicName != null;
  }

  /** What to call such a text. The name of its script is the caller's, for its imports. */
  public @Nullable String dynamicName() {
    return dynamicName;
  }

  /** What a {@code sourceURL} comment in it says. */
  public @Nullable String ownName() {
    return ownName;
  }

  public @Nullable SourceMapLink mapLink() {
    return mapLink;
  }

  public String text() {
    return text;
  }

  /** Counted from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), Math.max(offset, 0));
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Counted from 1, in UTF-16 units. */
  public int column(int offset) {
    return Math.max(offset, 0) - lineStarts()[line(offset) - 1] + 1;
  }

  /** The offset of a line and a column that count from 1, or the nearest one that there is. */
  public int offset(int line, int column) {
    int[] starts = lineStarts();
    if (line > starts.length) {
      return text.length();
    }
    int end = line < starts.length ? starts[line] - 1 : text.length();
    return (int) Math.min(starts[line - 1] + (column - 1L), end);
  }

  public int lineCount() {
    return lineStarts().length;
  }

  /** The text of a line, without its terminator. */
  public String lineText(int line) {
    int start = lineStarts()[line - 1];
    int end = start;
    while (end < text.length() && !endsLine(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[16];
      int count = 1;
      for (int i = 0; i < text.length(); i++) {
        if (endsLine(text.charAt(i)) && !text.startsWith("\r\n", i)) {
          if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
          }
          starts[count++] = i + 1;
        }
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }

  private static boolean endsLine(char c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }
}
