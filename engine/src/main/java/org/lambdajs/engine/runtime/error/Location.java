package org.lambdajs.engine.runtime.error;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;

/**
 * A place in a script, and the function that it lies in (empty at the top level). The file, line
 * and column are the author's.
 *
 * @param scriptName what the host or the loader called the source
 * @param original where a source map says that the code came from
 * @param isAwaiting whether the function is not running, but waits for those before it in a trace
 */
public record Location(
    String functionName,
    String scriptName,
    Source source,
    int offset,
    SourceMap.@Nullable Place original,
    boolean isAwaiting) {
  public static Location of(FunctionInstance function, int pc) {
    return of(function, pc, false);
  }

  public static Location of(FunctionInstance function, int pc, boolean isAwaiting) {
    FunctionInfo info = function.info;
    int known = info.sourceOffset(pc);
    int offset = known < 0 ? info.start() : known;
    String file = function.script.fileName();
    SourceMap map = mapOf(function.script.realm(), info.source(), file);
    SourceMap.Place original = map == null ? null : map.find(info.source(), offset, file);
    String name = map == null ? info.name() : map.nameOf(info);
    return new Location(name, file, info.source(), offset, original, isAwaiting);
  }

  /** A place outside any function. Without a realm, no map is read through a loader. */
  public static Location in(@Nullable Realm realm, String scriptName, Source source, int offset) {
    SourceMap map = mapOf(realm, source, scriptName);
    SourceMap.Place original = map == null ? null : map.find(source, offset, scriptName);
    return new Location("", scriptName, source, offset, original, false);
  }

  /** Null if the source has no sound map. */
  public static @Nullable SourceMap mapOf(@Nullable Realm realm, Source source, String name) {
    try {
      SourceMapLink link = source.mapLink();
      return link == null ? null : link.map(realm, source, name);
    } catch (StackOverflowError noRoomToRead) {
      return null;
    }
  }

  public String fileName() {
    if (original != null) {
      return original.fileName();
    }
    String name = source.ownName() != null ? source.ownName() : source.dynamicName();
    return name != null ? name : scriptName;
  }

  /** Whether it is in a text that a script made and gave no name, which an author can't look up. */
  boolean isNameless() {
    return source.isDynamic() && original == null && source.ownName() == null;
  }

  public int line() {
    return original != null ? original.line() : source.line(offset);
  }

  public int column() {
    return original != null ? original.column() : source.column(offset);
  }

  @Override
  public String toString() {
    String place = fileName() + ":" + line() + ":" + column();
    return (isAwaiting ? "async " : "")
        + (functionName.isEmpty() ? place : functionName + " (" + place + ")");
  }
}
