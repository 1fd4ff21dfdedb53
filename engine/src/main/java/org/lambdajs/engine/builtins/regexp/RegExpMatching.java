package org.lambdajs.engine.builtins.regexp;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.NULL;

import org.lambdajs.engine.regexp.pattern.PatternFlags;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Root;

/** The methods behind a string's {@code match}, {@code matchAll} and {@code search}. */
@Builtins("RegExp.prototype")
public final class RegExpMatching {
  private RegExpMatching() {}

  /** #sec-regexp.prototype-%symbol.match% */
  @Builtin(name = "@@match", length = 1)
  public static Object match(Realm realm, Object self, Object string) {
    JsObject regexp = RegExpProtocol.receiver(realm, self, "[Symbol.match]");
    String input = toStr(realm, string);
    RegExpObject plain = RegExpObject.ifPlain(realm, regexp);
    if (plain != null) {
      return plain.pattern.hasFlag(PatternFlags.GLOBAL)
          ? allMatches(realm, plain, input)
          : plain.exec(realm, input);
    }
    String flags = RegExpProtocol.flags(realm, regexp);
    if (!RegExpProtocol.isGlobal(flags)) {
      return Root.orNull(RegExpProtocol.exec(realm, regexp, input));
    }
    boolean unicode = RegExpProtocol.isUnicode(flags);
    RegExpProtocol.setLastIndex(realm, regexp, 0);
    JsArray matches = JsArray.empty(realm);
    JsObject match;
    while ((match = RegExpProtocol.exec(realm, regexp, input)) != null) {
      matches.append(realm, RegExpProtocol.passMatch(realm, regexp, match, input, unicode));
    }
    return matches.length == 0 ? NULL : matches;
  }

  private static Object allMatches(Realm realm, RegExpObject regexp, String input) {
    regexp.setLastIndex(realm, 0);
    RealmMatcher matcher = regexp.matcher;
    if (!matcher.next(regexp.pattern, input, 0)) {
      return NULL;
    }
    JsArray matches = JsArray.empty(realm);
    do {
      matches.append(realm, matcher.capture(input, 0));
    } while (matcher.next(regexp.pattern, input, matcher.resumePosition(regexp.pattern, input)));
    return matches;
  }

  /** #sec-regexp-prototype-%symbol.matchall% */
  @Builtin(name = "@@matchAll", length = 1)
  static Object matchAll(Realm realm, Object self, Object string) {
    JsObject regexp = RegExpProtocol.receiver(realm, self, "[Symbol.matchAll]");
    String input = toStr(realm, string);
    RegExpObject plain = RegExpObject.ifPlainSpecies(realm, regexp);
    String flags;
    JsObject copy;
    if (plain != null) {
      flags = PatternFlags.format(plain.pattern.flags());
      copy = RegExpObject.create(realm, plain.pattern);
    } else {
      JsObject species = Calls.speciesConstructor(realm, regexp, Intrinsic.REGEXP);
      flags = RegExpProtocol.flags(realm, regexp);
      copy = species.construct(regexp, flags);
    }
    RegExpProtocol.setLastIndex(realm, copy, RegExpProtocol.lastIndex(realm, regexp));
    return new RegExpStringIterator(realm, copy, input, flags);
  }

  /** #sec-regexp.prototype-%symbol.search% */
  @Builtin(name = "@@search", length = 1)
  static Object search(Realm realm, Object self, Object string) {
    JsObject regexp = RegExpProtocol.receiver(realm, self, "[Symbol.search]");
    String input = toStr(realm, string);
    RegExpObject plain = RegExpObject.ifPlain(realm, regexp);
    if (plain != null) {
      return plain.matcher.next(plain.pattern, input, 0) ? plain.matcher.start(0) : -1;
    }
    Object previous = regexp.get(realm, RegExpObject.LAST_INDEX);
    if (!Comparisons.sameValue(previous, 0)) {
      RegExpProtocol.setLastIndex(realm, regexp, 0);
    }
    JsObject match = RegExpProtocol.exec(realm, regexp, input);
    if (!Comparisons.sameValue(regexp.get(realm, RegExpObject.LAST_INDEX), previous)) {
      regexp.setOrThrow(realm, RegExpObject.LAST_INDEX, previous);
    }
    return match == null ? -1 : match.get(realm, "index");
  }
}
