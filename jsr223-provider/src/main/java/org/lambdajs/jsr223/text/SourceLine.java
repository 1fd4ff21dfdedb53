package org.lambdajs.jsr223.text;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.error.SourceMap;
import org.lambdajs.engine.runtime.module.ModuleLoader;

/**
 * The author's line at a place, or its part around the column if it is long.
 *
 * @param columnsCut how far the place has moved to the left
 */
public record SourceLine(String text, int columnsCut) {
  private static final int MAX_WHOLE_LENGTH = 240;
  private static final int CONTEXT = 100;
  private static final String ELLIPSIS = "...";

  /** Null if a source map leads to a file or a line that is not there. */
  public static @Nullable SourceLine at(Location place, @Nullable Realm realm) {
    Source source = place.source();
    SourceMap.Place original = place.original();
    if (original != null) {
      source = original.content() != null ? original.content() : read(place, realm);
    }
    return source == null || place.line() > source.lineCount()
        ? null
        : cut(source.lineText(place.line()), place.column() - 1);
  }

  /** A script chooses its own map, so it may lead only to code, which it could import anyway. */
  private static @Nullable Source read(Location place, @Nullable Realm realm) {
    ModuleLoader loader = realm == null ? null : realm.agent.host.moduleLoader();
    String name = place.fileName();
    if (loader == null || !name.substring(name.lastIndexOf('.') + 1).matches("[cm]?[jt]sx?")) {
      return null;
    }
    try {
      String text = loader.readUncharged(name);
      return text == null ? null : new Source(text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (IOException unreadable) {
      return null;
    }
  }

  private static SourceLine cut(String line, int index) {
    if (line.length() <= MAX_WHOLE_LENGTH) {
      return new SourceLine(line, 0);
    }
    int place = Math.min(index, line.length());
    int start = startOfCharacter(line, Math.max(0, place - CONTEXT));
    int end = startOfCharacter(line, Math.min(line.length(), place + CONTEXT));
    String before = start > 0 ? ELLIPSIS : "";
    String after = end < line.length() ? ELLIPSIS : "";
    return new SourceLine(before + line.substring(start, end) + after, start - before.length());
  }

  private static int startOfCharacter(String line, int index) {
    boolean splitsPair =
        index > 0 && index < line.length() && Character.isLowSurrogate(line.charAt(index));
    return splitsPair ? index - 1 : index;
  }
}
