package org.lambdajs.engine.builtins.number;

import static org.lambdajs.engine.runtime.value.Conversions.toIntegerOrInfinity;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.builtins.intl.LocaleStrings;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-properties-of-the-number-prototype-object */
@Builtins("Number.prototype")
@Link(name = "constructor", to = Intrinsic.NUMBER)
final class NumberPrototype {
  private static final int MAX_DIGITS = 100;
  private static final double LEAST_WITH_EXPONENT = 1e21;

  private NumberPrototype() {}

  @Builtin(name = "toExponential", length = 1)
  static Object toExponential(Realm realm, Object self, Object fractionDigits) {
    double number = valueOf(realm, self);
    double digits = toIntegerOrInfinity(realm, fractionDigits);
    if (!Double.isFinite(number)) {
      return NumberPrinter.print(number);
    }
    return Strings.made(
        realm,
        fractionDigits == UNDEFINED
            ? Notations.shortestExponential(number)
            : Notations.exponential(number, checkDigits(realm, digits, 0, "toExponential")));
  }

  @Builtin(name = "toFixed", length = 1)
  static Object toFixed(Realm realm, Object self, Object fractionDigits) {
    double number = valueOf(realm, self);
    int digits = checkDigits(realm, toIntegerOrInfinity(realm, fractionDigits), 0, "toFixed");
    return Strings.made(
        realm,
        Math.abs(number) < LEAST_WITH_EXPONENT
            ? Notations.fixed(number, digits)
            : NumberPrinter.print(number));
  }

  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    return LocaleStrings.ofNumber(realm, Numbers.box(valueOf(realm, self)), locales, options);
  }

  @Builtin(name = "toPrecision", length = 1)
  static Object toPrecision(Realm realm, Object self, Object precision) {
    double number = valueOf(realm, self);
    double digits = toIntegerOrInfinity(realm, precision);
    return Strings.made(
        realm,
        precision == UNDEFINED || !Double.isFinite(number)
            ? NumberPrinter.print(number)
            : Notations.precise(number, checkDigits(realm, digits, 1, "toPrecision")));
  }

  private static int checkDigits(Realm realm, double digits, int least, String method) {
    if (digits < least || digits > MAX_DIGITS) {
      throw realm.rangeError(
          method + "() argument must be between " + least + " and " + MAX_DIGITS);
    }
    return (int) digits;
  }

  @Builtin(name = "toString", length = 1)
  static Object toText(Realm realm, Object self, Object base) {
    double number = valueOf(realm, self);
    int radix = Notations.radix(realm, base);
    return Strings.made(
        realm,
        radix == 10 || !Double.isFinite(number)
            ? NumberPrinter.print(number)
            : Notations.inRadix(number, radix));
  }

  @Builtin(name = "valueOf", length = 0)
  static double valueOf(Realm realm, Object self) {
    Object value = PrimitiveObject.unwrap(self);
    if (!Numbers.isNumber(value)) {
      throw realm.typeError(Descriptions.of(self) + " is not a number");
    }
    return Numbers.unbox(value);
  }
}
