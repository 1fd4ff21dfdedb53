package org.lambdajs.engine.builtins.number;

import static org.lambdajs.engine.runtime.value.Conversions.toInt32;
import static org.lambdajs.engine.runtime.value.Conversions.toNumeric;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.builtin.Value;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.NumberParser;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-number-constructor */
@Builtins("Number")
final class NumberConstructor {
  @Value(name = "EPSILON")
  static final double EPSILON = 0x1p-52;

  @Value(name = "MAX_SAFE_INTEGER")
  static final double MAX_SAFE_INTEGER = 0x1p53 - 1;

  @Value(name = "MAX_VALUE")
  static final double MAX_VALUE = Double.MAX_VALUE;

  @Value(name = "MIN_SAFE_INTEGER")
  static final double MIN_SAFE_INTEGER = -MAX_SAFE_INTEGER;

  @Value(name = "MIN_VALUE")
  static final double MIN_VALUE = Double.MIN_VALUE;

  @Value(name = "NaN")
  static final double NOT_A_NUMBER = Double.NaN;

  @Value(name = "NEGATIVE_INFINITY")
  static final double NEGATIVE_INFINITY = Double.NEGATIVE_INFINITY;

  @Value(name = "POSITIVE_INFINITY")
  static final double POSITIVE_INFINITY = Double.POSITIVE_INFINITY;

  private NumberConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.NUMBER_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object... values) {
    Object number = values.length == 0 ? (Object) 0 : toNumeric(realm, values[0]);
    if (BigInts.isBigInt(number)) {
      number = Numbers.box(((Number) number).doubleValue());
    }
    return newTarget instanceof JsObject target
        ? new PrimitiveObject(Calls.prototypeFor(realm, target, Intrinsic.NUMBER_PROTOTYPE), number)
        : number;
  }

  @Builtin(name = "isFinite", length = 1)
  static boolean isFinite(Realm realm, Object self, Object value) {
    return Numbers.isNumber(value) && Double.isFinite(Numbers.unbox(value));
  }

  @Builtin(name = "isInteger", length = 1)
  static boolean isInteger(Realm realm, Object self, Object value) {
    return value instanceof Integer
        || (value instanceof Double number
            && Double.isFinite(number)
            && Math.rint(number) == number);
  }

  @Builtin(name = "isNaN", length = 1)
  static boolean isNaN(Realm realm, Object self, Object value) {
    return value instanceof Double number && number.isNaN();
  }

  @Builtin(name = "isSafeInteger", length = 1)
  static boolean isSafeInteger(Realm realm, Object self, Object value) {
    return isInteger(realm, self, value) && Math.abs(Numbers.unbox(value)) <= MAX_SAFE_INTEGER;
  }

  @Builtin(name = "parseFloat", length = 1, shared = true)
  static double parseFloat(Realm realm, Object self, Object value) {
    if (value instanceof Integer integer) {
      return integer;
    }
    String text = withoutLeadingSpace(realm, value);
    int end = NumberParser.endOfDecimal(text);
    return end == 0 ? Double.NaN : Double.parseDouble(text.substring(0, end));
  }

  /** #sec-parseint-string-radix */
  @Builtin(name = "parseInt", length = 2, shared = true)
  static double parseInt(Realm realm, Object self, Object value, Object base) {
    if (value instanceof Integer integer && (base == UNDEFINED || base.equals(10))) {
      return integer;
    }
    String text = withoutLeadingSpace(realm, value);
    int radix = toInt32(realm, base);
    boolean negative = text.startsWith("-");
    int start = negative || text.startsWith("+") ? 1 : 0;
    if ((radix == 0 || radix == 16)
        && (text.startsWith("0x", start) || text.startsWith("0X", start))) {
      start += 2;
      radix = 16;
    } else if (radix == 0) {
      radix = 10;
    }
    // A radix that is out of range has no digits.
    int end = NumberParser.endOfDigits(text, start, radix);
    if (end == start) {
      return Double.NaN;
    }
    double size = NumberParser.parseDigits(text, start, end, radix);
    return negative ? -size : size;
  }

  private static String withoutLeadingSpace(Realm realm, Object value) {
    String text = toStr(realm, value);
    realm.agent.charge(text.length());
    return Strings.trim(text, true, false);
  }
}
