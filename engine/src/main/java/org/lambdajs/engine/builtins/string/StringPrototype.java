package org.lambdajs.engine.builtins.string;

import static org.lambdajs.engine.builtins.string.ThisString.thisString;
import static org.lambdajs.engine.runtime.value.Conversions.toIntegerOrInfinity;
import static org.lambdajs.engine.runtime.value.Conversions.toLength;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.builtins.text.Substrings;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.StringObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** The methods of strings that read, cut, join and pad them. */
@Builtins("String.prototype")
@Link(name = "constructor", to = Intrinsic.STRING)
final class StringPrototype {
  private StringPrototype() {}

  /** #sec-string.prototype.at */
  @Builtin(name = "at", length = 1)
  static Object at(Realm realm, Object self, Object position) {
    String text = thisString(realm, self, "at");
    int relative = ThisString.saturatedIndex(realm, position);
    int index = relative < 0 ? text.length() + relative : relative;
    return index >= 0 && index < text.length() ? Strings.of(text.charAt(index)) : UNDEFINED;
  }

  /** #sec-string.prototype.charat */
  @Builtin(name = "charAt", length = 1)
  static Object charAt(Realm realm, Object self, Object position) {
    String text = thisString(realm, self, "charAt");
    int index = ThisString.saturatedIndex(realm, position);
    return index >= 0 && index < text.length() ? Strings.of(text.charAt(index)) : "";
  }

  /** #sec-string.prototype.charcodeat */
  @Builtin(name = "charCodeAt", length = 1)
  static Object charCodeAt(Realm realm, Object self, Object position) {
    String text = thisString(realm, self, "charCodeAt");
    int index = ThisString.saturatedIndex(realm, position);
    if (index >= 0 && index < text.length()) {
      return (int) text.charAt(index);
    }
    return Double.NaN;
  }

  /** #sec-string.prototype.codepointat */
  @Builtin(name = "codePointAt", length = 1)
  static Object codePointAt(Realm realm, Object self, Object position) {
    String text = thisString(realm, self, "codePointAt");
    int index = ThisString.saturatedIndex(realm, position);
    return index >= 0 && index < text.length() ? text.codePointAt(index) : UNDEFINED;
  }

  /** #sec-string.prototype.concat */
  @Builtin(name = "concat", length = 1)
  static Object concat(Realm realm, Object self, Object... parts) {
    Object text =
        Conversions.toStringValue(realm, ThisString.requireCoercible(realm, self, "concat"));
    realm.agent.charge(parts.length);
    Object[] findable = realm.agent.pin(new Object[1]);
    for (Object part : parts) {
      findable[0] = text;
      text = Strings.concat(realm, text, Conversions.toStringValue(realm, part));
    }
    return text;
  }

  /** #sec-string.prototype.slice */
  @Builtin(name = "slice", length = 2)
  static Object slice(Realm realm, Object self, Object start, Object end) {
    String text = thisString(realm, self, "slice");
    int from = (int) Conversions.toRelativeIndex(realm, start, text.length(), 0);
    int to = (int) Conversions.toRelativeIndex(realm, end, text.length(), text.length());
    return Strings.cut(realm, text, from, to);
  }

  /** #sec-string.prototype.substring */
  @Builtin(name = "substring", length = 2)
  static Object substring(Realm realm, Object self, Object start, Object end) {
    String text = thisString(realm, self, "substring");
    int one = ThisString.clampedIndex(realm, start, text.length(), 0);
    int other = ThisString.clampedIndex(realm, end, text.length(), text.length());
    return Strings.cut(realm, text, Math.min(one, other), Math.max(one, other));
  }

  /** #sec-string.prototype.substr */
  @Builtin(name = "substr", length = 2)
  static Object substr(Realm realm, Object self, Object start, Object length) {
    String text = thisString(realm, self, "substr");
    int from = (int) Conversions.toRelativeIndex(realm, start, text.length(), 0);
    int rest = text.length() - from;
    return Strings.cut(
        realm, text, from, from + ThisString.clampedIndex(realm, length, rest, rest));
  }

  /** #sec-string.prototype.repeat */
  @Builtin(name = "repeat", length = 1)
  static Object repeat(Realm realm, Object self, Object count) {
    String text = thisString(realm, self, "repeat");
    double times = toIntegerOrInfinity(realm, count);
    if (times < 0 || times == Double.POSITIVE_INFINITY) {
      throw realm.rangeError("Invalid count value: " + Descriptions.of(count));
    }
    Substrings.chargeNew(realm, (long) (times * text.length()));
    return text.repeat((int) times);
  }

  /** #sec-string.prototype.padstart */
  @Builtin(name = "padStart", length = 1)
  static Object padStart(Realm realm, Object self, Object maxLength, Object filler) {
    String text = thisString(realm, self, "padStart");
    return padding(realm, text, maxLength, filler).concat(text);
  }

  /** #sec-string.prototype.padend */
  @Builtin(name = "padEnd", length = 1)
  static Object padEnd(Realm realm, Object self, Object maxLength, Object filler) {
    String text = thisString(realm, self, "padEnd");
    return text.concat(padding(realm, text, maxLength, filler));
  }

  private static String padding(Realm realm, String text, Object maxLength, Object filler) {
    long length = toLength(realm, maxLength);
    if (length <= text.length()) {
      return "";
    }
    String fill = filler == UNDEFINED ? " " : toStr(realm, filler);
    if (fill.isEmpty()) {
      return "";
    }
    Substrings.chargeNew(realm, length);
    int missing = (int) length - text.length();
    return fill.repeat(missing / fill.length()).concat(fill.substring(0, missing % fill.length()));
  }

  /** #sec-string.prototype.trim */
  @Builtin(name = "trim", length = 0)
  static Object trim(Realm realm, Object self) {
    return trimmed(realm, thisString(realm, self, "trim"), true, true);
  }

  /** #sec-string.prototype.trimstart */
  @Builtin(name = "trimStart", length = 0, aliases = "trimLeft")
  static Object trimStart(Realm realm, Object self) {
    return trimmed(realm, thisString(realm, self, "trimStart"), true, false);
  }

  /** #sec-string.prototype.trimend */
  @Builtin(name = "trimEnd", length = 0, aliases = "trimRight")
  static Object trimEnd(Realm realm, Object self) {
    return trimmed(realm, thisString(realm, self, "trimEnd"), false, true);
  }

  private static String trimmed(Realm realm, String text, boolean start, boolean end) {
    Substrings.chargeNew(realm, text.length());
    return Strings.trim(text, start, end);
  }

  /** #sec-string.prototype.tostring */
  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self) {
    return primitive(realm, self, "toString");
  }

  /** #sec-string.prototype.valueof */
  @Builtin(name = "valueOf", length = 0)
  static Object valueOf(Realm realm, Object self) {
    return primitive(realm, self, "valueOf");
  }

  /** #sec-thisstringvalue */
  private static Object primitive(Realm realm, Object self, String method) {
    if (Strings.isString(self)) {
      return self;
    }
    if (self instanceof StringObject wrapper) {
      return wrapper.value;
    }
    throw realm.typeError(
        "String.prototype." + method + " needs a string as 'this', not " + Descriptions.of(self));
  }

  /** #sec-string.prototype-%symbol.iterator% */
  @Builtin(name = "@@iterator", length = 0)
  static Object iterator(Realm realm, Object self) {
    return new StringIterator(realm, thisString(realm, self, "[Symbol.iterator]"));
  }
}
