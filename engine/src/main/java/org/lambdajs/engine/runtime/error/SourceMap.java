package org.lambdajs.engine.runtime.error;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.function.FunctionInfo;

/** Leads from places in generated code to the author's files. It is immutable. */
public final class SourceMap {
  /**
   * One of the author's files.
   *
   * @param path from the map's own folder, or a URL
   * @param content null if the map leaves it out
   */
  record File(String path, @Nullable Source content) {}

  /**
   * The stretch of a line that starts at a column; all count from 0. Without a file it is unmapped.
   */
  record Segment(
      int line,
      int column,
      @Nullable File file,
      int fileLine,
      int fileColumn,
      @Nullable String name)
      implements Comparable<Segment> {
    @Override
    public int compareTo(Segment other) {
      return compareTo(other.line, other.column);
    }

    int compareTo(int otherLine, int otherColumn) {
      return line != otherLine
          ? Integer.compare(line, otherLine)
          : Integer.compare(column, otherColumn);
    }
  }

  /**
   * A place in one of the author's files, counted from 1.
   *
   * @param content null if the map leaves it out
   */
  public record Place(String fileName, int line, int column, @Nullable Source content) {}

  /** The name stands at most this far from the start of {@code async function* name}. */
  private static final int MAX_KEYWORDS_LENGTH = 20;

  private final Segment[] segments;

  /** The way from the script to the map, or empty if they are in the same place. */
  private final String url;

  SourceMap(List<Segment> segments, String url) {
    this.segments = segments.toArray(new Segment[0]);
    this.url = url;
    Arrays.sort(this.segments);
  }

  /** Null where the map says nothing. */
  public @Nullable Place find(Source generated, int offset, String scriptName) {
    Segment segment = segmentAt(generated, offset);
    if (segment == null || segment.file == null) {
      return null;
    }
    String fileName =
        beside(url.isEmpty() ? scriptName : beside(scriptName, url), segment.file.path);
    return new Place(fileName, segment.fileLine + 1, segment.fileColumn + 1, segment.file.content);
  }

  /** What the author called a function that a minifier renamed. */
  String nameOf(FunctionInfo function) {
    String name = function.name();
    Source generated = function.source();
    int end = Math.min(function.end(), function.start() + MAX_KEYWORDS_LENGTH + name.length());
    String head = generated.text().substring(function.start(), end);
    int parenthesis = head.indexOf('(');
    String before = parenthesis < 0 ? "" : head.substring(0, parenthesis).stripTrailing();
    if (name.isEmpty() || !before.endsWith(name)) {
      return name;
    }
    String original = nameAt(generated, function.start() + before.length() - name.length());
    return original != null ? original : name;
  }

  /** What the author wrote for the name that starts at an offset, if the map says. */
  public @Nullable String nameAt(Source generated, int offset) {
    Segment segment = segmentAt(generated, offset);
    return segment != null && segment.column == generated.column(offset) - 1 ? segment.name : null;
  }

  private @Nullable Segment segmentAt(Source generated, int offset) {
    int line = generated.line(offset) - 1;
    int column = generated.column(offset) - 1;
    int low = 0;
    int high = segments.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (segments[middle].compareTo(line, column) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low > 0 && segments[low - 1].line == line ? segments[low - 1] : null;
  }

  /** The name of the file that {@code reference} means in the file {@code base}. */
  static String beside(String base, String reference) {
    if (isAbsolute(reference)) {
      return reference;
    }
    String folder = folderOf(base);
    String rest = reference;
    while (rest.startsWith("./") || (rest.startsWith("../") && hasParent(folder))) {
      folder = rest.startsWith("./") ? folder : folderOf(folder.substring(0, folder.length() - 1));
      rest = rest.substring(rest.indexOf('/') + 1);
    }
    return folder + rest;
  }

  static boolean isAbsolute(String reference) {
    return reference.startsWith("/") || reference.contains(":");
  }

  private static String folderOf(String path) {
    return path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  private static boolean hasParent(String folder) {
    return folder.length() > 1 && "./\\:".indexOf(folder.charAt(folder.length() - 2)) < 0;
  }
}
