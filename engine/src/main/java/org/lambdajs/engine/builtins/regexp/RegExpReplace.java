package org.lambdajs.engine.builtins.regexp;

import static org.lambdajs.engine.runtime.value.Conversions.toIntegerOrInfinity;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.builtins.text.Replacer;
import org.lambdajs.engine.regexp.CompiledPattern;
import org.lambdajs.engine.regexp.pattern.PatternFlags;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;

/** The method behind a string's {@code replace} and {@code replaceAll}. */
@Builtins("RegExp.prototype")
public final class RegExpReplace {
  /** About what a match that waits for its replacement holds, for each of its groups. */
  private static final int PENDING_BYTES_PER_GROUP = 64;

  private RegExpReplace() {}

  /** #sec-regexp.prototype-%symbol.replace% */
  @Builtin(name = "@@replace", length = 2)
  public static Object replace(Realm realm, Object self, Object string, Object replacement) {
    JsObject regexp = RegExpProtocol.receiver(realm, self, "[Symbol.replace]");
    String input = toStr(realm, string);
    Replacer replacer = new Replacer(realm, input, replacement);
    RegExpObject plain = RegExpObject.ifPlain(realm, regexp);
    if (plain == null) {
      for (JsObject match : execAll(realm, regexp, input)) {
        replaceReported(realm, replacer, match, input);
      }
    } else if (plain.pattern.hasFlag(PatternFlags.GLOBAL)) {
      plain.setLastIndex(realm, 0);
      if (replacer.callsFunction()) {
        replaceAllByCalling(realm, replacer, plain.pattern, plain.matcher, input);
      } else {
        replaceAll(replacer, plain.pattern, plain.matcher, input);
      }
    } else if (plain.execute(realm, input)) {
      replaceCurrent(replacer, plain.pattern, plain.matcher, input);
    }
    return replacer.finish();
  }

  private static void replaceAll(
      Replacer replacer, CompiledPattern pattern, RealmMatcher matcher, String input) {
    for (int at = 0;
        matcher.next(pattern, input, at);
        at = matcher.resumePosition(pattern, input)) {
      replaceCurrent(replacer, pattern, matcher, input);
    }
  }

  private static void replaceCurrent(
      Replacer replacer, CompiledPattern pattern, RealmMatcher matcher, String input) {
    if (replacer.isLiteral()) {
      replacer.replaceLiterally(matcher.start(0), matcher.end(0));
    } else {
      Object[] captures = matcher.captures(pattern, input);
      replacer.replace(
          matcher.start(0), captures, MatchArrays.groups(matcher.realm, pattern, captures));
    }
  }

  /** All matches are found before the first call, which the function can tell by RegExp.$1. */
  private static void replaceAllByCalling(
      Realm realm, Replacer replacer, CompiledPattern pattern, RealmMatcher matcher, String input) {
    List<Pending> matches = realm.agent.pin(new ArrayList<>());
    for (int at = 0;
        matcher.next(pattern, input, at);
        at = matcher.resumePosition(pattern, input)) {
      realm.agent.chargeAllocation((long) PENDING_BYTES_PER_GROUP * pattern.groupCount());
      matches.add(new Pending(matcher.start(0), matcher.captures(pattern, input)));
    }
    for (Pending match : matches) {
      replacer.replace(
          match.start, match.captures, MatchArrays.groups(realm, pattern, match.captures));
    }
  }

  private static List<JsObject> execAll(Realm realm, JsObject regexp, String input) {
    String flags = RegExpProtocol.flags(realm, regexp);
    if (!RegExpProtocol.isGlobal(flags)) {
      JsObject match = RegExpProtocol.exec(realm, regexp, input);
      return match == null ? List.of() : List.of(match);
    }
    boolean unicode = RegExpProtocol.isUnicode(flags);
    RegExpProtocol.setLastIndex(realm, regexp, 0);
    List<JsObject> matches = realm.agent.pin(new ArrayList<>());
    JsObject match;
    while ((match = RegExpProtocol.exec(realm, regexp, input)) != null) {
      realm.agent.chargeAllocation(PENDING_BYTES_PER_GROUP);
      matches.add(match);
      RegExpProtocol.passMatch(realm, regexp, match, input, unicode);
    }
    return matches;
  }

  /** Replaces a match as some {@code exec} described it, which may be any object. */
  private static void replaceReported(
      Realm realm, Replacer replacer, JsObject match, String input) {
    long length = Properties.lengthOfArrayLike(realm, match);
    if (length > Tuning.MAX_ARGUMENTS) {
      throw realm.rangeError("exec reported more groups than the limit of " + Tuning.MAX_ARGUMENTS);
    }
    realm.agent.charge(length);
    Object[] captures = realm.agent.pin(new Object[(int) Math.max(length, 1)]);
    captures[0] = toStr(realm, match.get(realm, 0L));
    double index = toIntegerOrInfinity(realm, match.get(realm, "index"));
    for (int group = 1; group < captures.length; group++) {
      Object capture = match.get(realm, (long) group);
      captures[group] = capture == UNDEFINED ? capture : toStr(realm, capture);
    }
    int start = (int) Math.max(0, Math.min(index, input.length()));
    replacer.replace(start, captures, match.get(realm, "groups"));
  }

  private static final class Pending {
    final int start;
    final Object[] captures;

    Pending(int start, Object[] captures) {
      this.start = start;
      this.captures = captures;
    }
  }
}
