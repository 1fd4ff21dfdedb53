package org.lambdajs.engine.builtins.regexp;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.regexp.CompiledPattern;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Strings;

/** The method behind a string's {@code split}. */
@Builtins("RegExp.prototype")
public final class RegExpSplit {
  private RegExpSplit() {}

  /** #sec-regexp.prototype-%symbol.split% */
  @Builtin(name = "@@split", length = 2)
  public static Object split(Realm realm, Object self, Object string, Object limit) {
    JsObject regexp = RegExpProtocol.receiver(realm, self, "[Symbol.split]");
    String input = toStr(realm, string);
    RegExpObject plain = RegExpObject.ifPlainSpecies(realm, regexp);
    if (plain != null && !(limit instanceof JsObject)) {
      return splitBySearching(realm, plain, input, maxParts(realm, limit));
    }
    JsObject species = Calls.speciesConstructor(realm, regexp, Intrinsic.REGEXP);
    String flags = RegExpProtocol.flags(realm, regexp);
    Object stickyFlags = flags.indexOf('y') >= 0 ? flags : Strings.concat(realm, flags, "y");
    JsObject splitter = species.construct(regexp, stickyFlags);
    return splitByExec(
        realm, splitter, input, maxParts(realm, limit), RegExpProtocol.isUnicode(flags));
  }

  private static long maxParts(Realm realm, Object limit) {
    return limit == UNDEFINED ? JsArray.MAX_LENGTH : Conversions.toUint32(realm, limit);
  }

  private static JsArray splitBySearching(
      Realm realm, RegExpObject regexp, String input, long max) {
    CompiledPattern pattern = regexp.pattern;
    RealmMatcher matcher = regexp.matcher;
    JsArray parts = JsArray.empty(realm);
    if (max == 0 || (input.isEmpty() && matcher.match(pattern, input, 0, true))) {
      return parts;
    }
    int partStart = 0;
    int position = 0;
    while (position < input.length()
        && matcher.match(pattern, input, position, false)
        && matcher.start(0) < input.length()) {
      if (matcher.end(0) == partStart) {
        position = matcher.resumePosition(pattern, input);
        continue;
      }
      parts.append(realm, Strings.cut(realm, input, partStart, matcher.start(0)));
      for (int group = 1; group < pattern.groupCount() && parts.length() < max; group++) {
        parts.append(realm, matcher.capture(input, group));
      }
      if (parts.length() == max) {
        return parts;
      }
      partStart = matcher.end(0);
      position = partStart;
    }
    parts.append(realm, Strings.cut(realm, input, partStart, input.length()));
    return parts;
  }

  private static JsArray splitByExec(
      Realm realm, JsObject splitter, String input, long max, boolean unicode) {
    JsArray parts = JsArray.empty(realm);
    if (max == 0 || (input.isEmpty() && RegExpProtocol.exec(realm, splitter, input) != null)) {
      return parts;
    }
    int partStart = 0;
    int position = 0;
    while (position < input.length()) {
      RegExpProtocol.setLastIndex(realm, splitter, position);
      JsObject match = RegExpProtocol.exec(realm, splitter, input);
      long end =
          match == null ? 0 : Math.min(RegExpProtocol.lastIndex(realm, splitter), input.length());
      if (match == null || end == partStart) {
        position = (int) RegExpProtocol.advance(input, position, unicode);
        continue;
      }
      parts.append(realm, Strings.cut(realm, input, partStart, position));
      long groupCount = parts.length() < max ? Properties.lengthOfArrayLike(realm, match) : 0;
      for (long group = 1; group < groupCount && parts.length() < max; group++) {
        realm.agent.charge(1);
        parts.append(realm, match.get(realm, group));
      }
      if (parts.length() == max) {
        return parts;
      }
      partStart = (int) end;
      position = partStart;
    }
    parts.append(realm, Strings.cut(realm, input, partStart, input.length()));
    return parts;
  }
}
