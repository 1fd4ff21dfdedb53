package org.lambdajs.engine.builtins.string;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;

import org.lambdajs.engine.builtins.text.Substrings;
import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.StringObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;

/** #sec-string-constructor */
@Builtins("String")
final class StringConstructor {
  private StringConstructor() {}

  /** #sec-string-constructor-string-value */
  @Constructor(length = 1, prototype = Intrinsic.STRING_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object... arguments) {
    Object value = arguments.length == 0 ? "" : arguments[0];
    if (!(newTarget instanceof JsObject target)) {
      return value instanceof Symbol symbol
          ? symbol.toText(realm)
          : Conversions.toStringValue(realm, value);
    }
    String text = toStr(realm, value);
    return new StringObject(Calls.prototypeFor(realm, target, Intrinsic.STRING_PROTOTYPE), text);
  }

  /** #sec-string.fromcharcode */
  @Builtin(name = "fromCharCode", length = 1)
  static Object fromCharCode(Realm realm, Object self, Object... codes) {
    if (codes.length == 1) {
      return Strings.of((char) Conversions.toInt32(realm, codes[0]));
    }
    Substrings.chargeNew(realm, codes.length);
    char[] units = new char[codes.length];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) Conversions.toInt32(realm, codes[i]);
    }
    return new String(units);
  }

  /** #sec-string.fromcodepoint */
  @Builtin(name = "fromCodePoint", length = 1)
  static Object fromCodePoint(Realm realm, Object self, Object... codes) {
    Substrings.chargeNew(realm, 2L * codes.length);
    StringBuilder text = new StringBuilder(codes.length);
    for (Object code : codes) {
      double number = Conversions.toNumber(realm, code);
      int codePoint = (int) number;
      if (codePoint != number || !Character.isValidCodePoint(codePoint)) {
        throw realm.rangeError("Invalid code point " + Descriptions.of(code));
      }
      text.appendCodePoint(codePoint);
    }
    return text.toString();
  }

  /** #sec-string.raw */
  @Builtin(name = "raw", length = 1)
  static Object raw(Realm realm, Object self, Object template, Object... substitutions) {
    JsObject literals =
        Conversions.toObject(realm, Conversions.toObject(realm, template).get(realm, "raw"));
    long count = Properties.lengthOfArrayLike(realm, literals);
    TextBuilder text = new TextBuilder(realm);
    for (long i = 0; i < count; i++) {
      realm.agent.charge(1);
      text.append(toStr(realm, literals.get(realm, i)));
      if (i + 1 < count && i < substitutions.length) {
        text.append(toStr(realm, substitutions[(int) i]));
      }
    }
    return text.toString();
  }
}
