package org.lambdajs.engine.runtime.error;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Source;

/** Reads a source map of version 3. An index map becomes one plain map. */
final class SourceMapReader {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  /** A digit carries five bits, and its sixth says that another follows. */
  private static final int DIGIT_BITS = 5;

  private static final int CONTINUES = 1 << DIGIT_BITS;

  /** No text is that long, and sums of such numbers still fit an int. */
  private static final int MAX_NUMBER = 1 << 27;

  /** Errors repeat names, so a map could otherwise make each of them huge. */
  private static final int MAX_NAME_LENGTH = 1 << 10;

  private final List<SourceMap.Segment> segments = new ArrayList<>();
  private String mappings = "";
  private int at;

  private SourceMapReader() {}

  /** Throws an {@code IllegalArgumentException} that says what is wrong with the map. */
  static SourceMap read(String text, String url) {
    // A first line of )]}' keeps a browser from running the file.
    int start = text.startsWith(")]}") ? text.indexOf('\n') + 1 : text.startsWith("\uFEFF") ? 1 : 0;
    SourceMapReader reader = new SourceMapReader();
    reader.addMap(object(JsonTree.parse(text.substring(start)), "the map"), 0, 0);
    return new SourceMap(reader.segments, url);
  }

  private void addMap(Map<?, ?> map, int firstLine, int firstColumn) {
    check(Double.valueOf(3).equals(map.get("version")), "its version is not 3");
    if (!map.containsKey("sections")) {
      addSegments(map, firstLine, firstColumn);
      return;
    }
    for (Object each : list(map, "sections")) {
      Map<?, ?> section = object(each, "a section");
      Map<?, ?> offset = object(section.get("offset"), "the offset of a section");
      int line = count(offset.get("line"));
      int column = count(offset.get("column")) + (line == 0 ? firstColumn : 0);
      addMap(object(section.get("map"), "the map of a section"), firstLine + line, column);
    }
  }

  private void addSegments(Map<?, ?> map, int firstLine, int firstColumn) {
    List<SourceMap.@Nullable File> files = filesOf(map);
    List<?> names = list(map, "names");
    if (!(map.get("mappings") instanceof String encoded)) {
      throw new IllegalArgumentException("it has no mappings");
    }
    mappings = encoded;
    int line = firstLine;
    int column = firstColumn;
    int file = 0;
    int fileLine = 0;
    int fileColumn = 0;
    int name = 0;
    for (at = 0; at < mappings.length(); at++) {
      if (hasNumber()) {
        column = addNumberTo(column, MAX_NUMBER);
        SourceMap.File origin = null;
        String word = null;
        if (hasNumber()) {
          file = addNumberTo(file, files.size());
          fileLine = addNumberTo(fileLine, MAX_NUMBER);
          fileColumn = addNumberTo(fileColumn, MAX_NUMBER);
          origin = files.get(file);
          if (hasNumber()) {
            name = addNumberTo(name, names.size());
            word =
                names.get(name) instanceof String text && text.length() <= MAX_NAME_LENGTH
                    ? text
                    : null;
          }
        }
        check(!hasNumber(), "a segment has more than five numbers");
        segments.add(new SourceMap.Segment(line, column, origin, fileLine, fileColumn, word));
      }
      if (mappings.startsWith(";", at)) {
        line++;
        column = 0;
      }
    }
  }

  private static List<SourceMap.@Nullable File> filesOf(Map<?, ?> map) {
    String root = map.get("sourceRoot") instanceof String given ? given : "";
    String prefix = root.isEmpty() || root.endsWith("/") ? root : root + "/";
    List<?> contents = list(map, "sourcesContent");
    List<SourceMap.@Nullable File> files = new ArrayList<>();
    for (Object source : list(map, "sources")) {
      Object content = files.size() < contents.size() ? contents.get(files.size()) : null;
      if (source instanceof String path) {
        check(prefix.length() + path.length() <= MAX_NAME_LENGTH, "a source's name is too long");
        files.add(
            new SourceMap.File(
                SourceMap.isAbsolute(path) ? path : prefix + path,
                content instanceof String text ? new Source(text) : null));
      } else {
        files.add(null);
      }
    }
    return files;
  }

  private boolean hasNumber() {
    return at < mappings.length() && mappings.charAt(at) != ',' && mappings.charAt(at) != ';';
  }

  /** Each number is a difference, with its sign in the lowest bit. */
  private int addNumberTo(int previous, int limit) {
    long bits = 0;
    int digit = CONTINUES;
    for (int shift = 0; digit >= CONTINUES; shift += DIGIT_BITS) {
      digit = hasNumber() && shift < Integer.SIZE ? DIGITS.indexOf(mappings.charAt(at++)) : -1;
      check(digit >= 0, "its mappings have a malformed number");
      bits |= (long) (digit % CONTINUES) << shift;
    }
    long sum = previous + ((bits & 1) == 0 ? bits >> 1 : -(bits >> 1));
    check(sum >= 0 && sum < limit, "its mappings have a number that is out of range");
    return (int) sum;
  }

  private static int count(@Nullable Object value) {
    if (value instanceof Double number && number >= 0 && number < MAX_NUMBER) {
      return number.intValue();
    }
    throw new IllegalArgumentException("the offset of a section needs a line and a column");
  }

  private static Map<?, ?> object(@Nullable Object value, String what) {
    if (value instanceof Map<?, ?> map) {
      return map;
    }
    throw new IllegalArgumentException(what + " is not an object");
  }

  private static List<?> list(Map<?, ?> map, String key) {
    Object value = map.get(key);
    check(value == null || value instanceof List, key + " is not an array");
    return value instanceof List<?> list ? list : List.of();
  }

  private static void check(boolean isSound, String problem) {
    if (!isSound) {
      throw new IllegalArgumentException(problem);
    }
  }
}
