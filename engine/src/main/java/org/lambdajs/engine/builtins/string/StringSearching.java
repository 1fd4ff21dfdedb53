package org.lambdajs.engine.builtins.string;

import static org.lambdajs.engine.builtins.string.ThisString.thisString;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;

import org.lambdajs.engine.builtins.regexp.RegExpObject;
import org.lambdajs.engine.builtins.text.Substrings;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;

/** The methods of strings that look for a fixed text. */
@Builtins("String.prototype")
final class StringSearching {
  private StringSearching() {}

  /** #sec-string.prototype.indexof */
  @Builtin(name = "indexOf", length = 1)
  static int indexOf(Realm realm, Object self, Object search, Object position) {
    String text = thisString(realm, self, "indexOf");
    String needle = toStr(realm, search);
    int from = ThisString.clampedIndex(realm, position, text.length(), 0);
    return Substrings.indexOf(realm, text, needle, from);
  }

  /** #sec-string.prototype.lastindexof */
  @Builtin(name = "lastIndexOf", length = 1)
  static int lastIndexOf(Realm realm, Object self, Object search, Object position) {
    String text = thisString(realm, self, "lastIndexOf");
    String needle = toStr(realm, search);
    double number = Conversions.toNumber(realm, position);
    int from = Double.isNaN(number) ? text.length() : Math.max(0, (int) number);
    return Substrings.lastIndexOf(realm, text, needle, from);
  }

  /** #sec-string.prototype.includes */
  @Builtin(name = "includes", length = 1)
  static boolean includes(Realm realm, Object self, Object search, Object position) {
    String text = thisString(realm, self, "includes");
    String needle = needle(realm, search, "includes");
    int from = ThisString.clampedIndex(realm, position, text.length(), 0);
    return Substrings.indexOf(realm, text, needle, from) >= 0;
  }

  /** #sec-string.prototype.startswith */
  @Builtin(name = "startsWith", length = 1)
  static boolean startsWith(Realm realm, Object self, Object search, Object position) {
    String text = thisString(realm, self, "startsWith");
    String needle = needle(realm, search, "startsWith");
    int start = ThisString.clampedIndex(realm, position, text.length(), 0);
    return Substrings.occursAt(realm, text, needle, start);
  }

  /** #sec-string.prototype.endswith */
  @Builtin(name = "endsWith", length = 1)
  static boolean endsWith(Realm realm, Object self, Object search, Object position) {
    String text = thisString(realm, self, "endsWith");
    String needle = needle(realm, search, "endsWith");
    int end = ThisString.clampedIndex(realm, position, text.length(), text.length());
    return Substrings.occursAt(realm, text, needle, end - needle.length());
  }

  private static String needle(Realm realm, Object search, String method) {
    if (search instanceof JsObject && RegExpObject.isRegExp(realm, search)) {
      throw realm.typeError(
          "String.prototype." + method + " takes a string, not a RegExp; use the RegExp's test");
    }
    return toStr(realm, search);
  }
}
