package org.lambdajs.engine.builtins.regexp;

import static org.lambdajs.engine.runtime.value.Conversions.toLength;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.NULL;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.text.Substrings;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Numbers;

/** Drives any object that acts as a regular expression, through its visible properties. */
final class RegExpProtocol {
  private RegExpProtocol() {}

  static JsObject receiver(Realm realm, Object self, String member) {
    if (self instanceof JsObject object) {
      return object;
    }
    throw notARegExp(realm, self, member);
  }

  static RegExpObject builtInReceiver(Realm realm, Object self, String member) {
    if (self instanceof RegExpObject regexp) {
      return regexp;
    }
    throw notARegExp(realm, self, member);
  }

  private static ThrownValue notARegExp(Realm realm, Object self, String member) {
    return realm.typeError(
        "RegExp.prototype" + member + " needs a RegExp as 'this', not " + Descriptions.of(self));
  }

  /** #sec-regexpexec; null for no match. */
  static @Nullable JsObject exec(Realm realm, JsObject regexp, String input) {
    realm.agent.charge(1);
    Object exec = regexp.get(realm, "exec");
    Object result =
        Calls.isCallable(exec)
            ? ((JsObject) exec).call(regexp, input)
            : builtInReceiver(realm, regexp, ".exec").exec(realm, input);
    if (result instanceof JsObject match) {
      return match;
    }
    if (result != NULL) {
      throw realm.typeError("exec must return an object or null, not " + Descriptions.of(result));
    }
    return null;
  }

  static String flags(Realm realm, JsObject regexp) {
    String flags = toStr(realm, regexp.get(realm, "flags"));
    Substrings.chargeScan(realm, flags.length());
    return flags;
  }

  static boolean isGlobal(String flags) {
    return flags.indexOf('g') >= 0;
  }

  static boolean isUnicode(String flags) {
    return flags.indexOf('u') >= 0 || flags.indexOf('v') >= 0;
  }

  static long lastIndex(Realm realm, JsObject regexp) {
    return toLength(realm, regexp.get(realm, RegExpObject.LAST_INDEX));
  }

  static void setLastIndex(Realm realm, JsObject regexp, long index) {
    regexp.setOrThrow(realm, RegExpObject.LAST_INDEX, Numbers.box(index));
  }

  /** Returns the text of a match in a global search, and moves on if it is empty. */
  static String passMatch(
      Realm realm, JsObject regexp, JsObject match, String input, boolean unicode) {
    String matched = toStr(realm, match.get(realm, 0L));
    if (matched.isEmpty()) {
      setLastIndex(realm, regexp, advance(input, lastIndex(realm, regexp), unicode));
    }
    return matched;
  }

  /** #sec-advancestringindex */
  static long advance(String input, long index, boolean unicode) {
    boolean readsCodePoint = unicode && index < input.length();
    return index + (readsCodePoint ? Character.charCount(input.codePointAt((int) index)) : 1);
  }
}
