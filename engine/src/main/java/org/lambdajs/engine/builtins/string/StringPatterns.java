package org.lambdajs.engine.builtins.string;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.regexp.RegExpMatching;
import org.lambdajs.engine.builtins.regexp.RegExpObject;
import org.lambdajs.engine.builtins.regexp.RegExpReplace;
import org.lambdajs.engine.builtins.regexp.RegExpSplit;
import org.lambdajs.engine.builtins.text.Replacer;
import org.lambdajs.engine.builtins.text.Substrings;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;

/** The methods of strings that take a pattern, and leave the work to it if it is an object. */
@Builtins("String.prototype")
final class StringPatterns {
  private StringPatterns() {}

  /** #sec-string.prototype.match */
  @Builtin(name = "match", length = 1)
  static Object match(Realm realm, Object self, Object pattern) {
    ThisString.requireCoercible(realm, self, "match");
    if (RegExpObject.isPlain(realm, pattern)) {
      return RegExpMatching.match(realm, pattern, self);
    }
    return applyAsRegExp(realm, self, pattern, Symbol.MATCH, "");
  }

  /** #sec-string.prototype.matchall */
  @Builtin(name = "matchAll", length = 1)
  static Object matchAll(Realm realm, Object self, Object pattern) {
    ThisString.requireCoercible(realm, self, "matchAll");
    requireGlobal(realm, pattern, "matchAll");
    return applyAsRegExp(realm, self, pattern, Symbol.MATCH_ALL, "g");
  }

  /** #sec-string.prototype.search */
  @Builtin(name = "search", length = 1)
  static Object search(Realm realm, Object self, Object pattern) {
    ThisString.requireCoercible(realm, self, "search");
    return applyAsRegExp(realm, self, pattern, Symbol.SEARCH, "");
  }

  /** #sec-string.prototype.replace */
  @Builtin(name = "replace", length = 2)
  static Object replace(Realm realm, Object self, Object pattern, Object replacement) {
    ThisString.requireCoercible(realm, self, "replace");
    return replaceMatches(realm, self, pattern, replacement, false);
  }

  /** #sec-string.prototype.replaceall */
  @Builtin(name = "replaceAll", length = 2)
  static Object replaceAll(Realm realm, Object self, Object pattern, Object replacement) {
    ThisString.requireCoercible(realm, self, "replaceAll");
    requireGlobal(realm, pattern, "replaceAll");
    return replaceMatches(realm, self, pattern, replacement, true);
  }

  /** #sec-string.prototype.split */
  @Builtin(name = "split", length = 2)
  static Object split(Realm realm, Object self, Object separator, Object limit) {
    ThisString.requireCoercible(realm, self, "split");
    if (RegExpObject.isPlain(realm, separator)) {
      return RegExpSplit.split(realm, separator, self, limit);
    }
    JsObject method = methodOf(realm, separator, Symbol.SPLIT);
    if (method != null) {
      return method.call(separator, self, limit);
    }
    String text = toStr(realm, self);
    long max = limit == UNDEFINED ? JsArray.MAX_LENGTH : Conversions.toUint32(realm, limit);
    String needle = toStr(realm, separator);
    if (needle.isEmpty()) {
      return units(realm, text, (int) Math.min(max, text.length()));
    }
    JsArray parts = JsArray.empty(realm);
    int start = 0;
    while (start <= text.length() && parts.length() < max) {
      int found = separator == UNDEFINED ? -1 : Substrings.indexOf(realm, text, needle, start);
      int end = found < 0 ? text.length() : found;
      parts.append(realm, Strings.cut(realm, text, start, end));
      start = end + needle.length();
    }
    return parts;
  }

  private static JsArray units(Realm realm, String text, int count) {
    realm.agent.chargeAllocation((long) count * Long.BYTES);
    Object[] units = new Object[count];
    for (int i = 0; i < count; i++) {
      realm.agent.charge(1);
      units[i] = Strings.of(text.charAt(i));
    }
    return JsArray.wrap(realm, units);
  }

  private static Object replaceMatches(
      Realm realm, Object self, Object pattern, Object replacement, boolean all) {
    if (RegExpObject.isPlain(realm, pattern)) {
      return RegExpReplace.replace(realm, pattern, self, replacement);
    }
    JsObject method = methodOf(realm, pattern, Symbol.REPLACE);
    if (method != null) {
      return method.call(pattern, self, replacement);
    }
    String text = toStr(realm, self);
    String needle = toStr(realm, pattern);
    Replacer replacer = new Replacer(realm, text, replacement);
    int found = Substrings.indexOf(realm, text, needle, 0);
    while (found >= 0) {
      if (replacer.isLiteral()) {
        replacer.replaceLiterally(found, found + needle.length());
      } else {
        replacer.replace(found, new Object[] {needle}, UNDEFINED);
      }
      int next = found + Math.max(needle.length(), 1);
      found = all ? Substrings.indexOf(realm, text, needle, next) : -1;
    }
    return replacer.finish();
  }

  private static Object applyAsRegExp(
      Realm realm, Object self, Object pattern, Symbol operation, String flags) {
    JsObject method = methodOf(realm, pattern, operation);
    if (method != null) {
      return method.call(pattern, self);
    }
    String text = toStr(realm, self);
    String source = pattern == UNDEFINED ? "" : toStr(realm, pattern);
    return Properties.invoke(realm, RegExpObject.create(realm, source, flags), operation, text);
  }

  private static @Nullable JsObject methodOf(Realm realm, Object pattern, Symbol operation) {
    return pattern instanceof JsObject ? Properties.getMethod(realm, pattern, operation) : null;
  }

  private static void requireGlobal(Realm realm, Object pattern, String method) {
    if (pattern instanceof JsObject regexp && RegExpObject.isRegExp(realm, regexp)) {
      String flags = toStr(realm, regexp.get(realm, "flags"));
      if (Substrings.indexOf(realm, flags, "g", 0) < 0) {
        throw realm.typeError("String.prototype." + method + " needs a RegExp with the g flag");
      }
    }
  }
}
