package org.lambdajs.engine.runtime.value;

import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.math.BigInteger;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.StringObject;

/** The language's conversions between types. */
public final class Conversions {
  private Conversions() {}

  /** The type that {@link #toPrimitive} prefers. */
  public enum Hint {
    DEFAULT("default"),
    NUMBER("number"),
    STRING("string");

    private final String text;

    Hint(String text) {
      this.text = text;
    }
  }

  /** #sec-toprimitive */
  public static Object toPrimitive(Realm realm, Object value, Hint hint) {
    if (!(value instanceof JsObject object)) {
      return value;
    }
    JsObject custom = Properties.getMethod(realm, object, Symbol.TO_PRIMITIVE);
    if (custom == null) {
      return ordinaryToPrimitive(realm, object, hint);
    }
    Object result = custom.call(object, hint.text);
    if (result instanceof JsObject) {
      throw realm.typeError("Cannot convert object to primitive value");
    }
    return realm.agent.pin(result);
  }

  /** #sec-ordinarytoprimitive */
  public static Object ordinaryToPrimitive(Realm realm, JsObject object, Hint hint) {
    for (int attempt = 0; attempt < 2; attempt++) {
      String name = (attempt == 0) == (hint == Hint.STRING) ? "toString" : "valueOf";
      if (object.get(realm, name) instanceof JsObject method && method.isCallable()) {
        Object result = method.call(object);
        if (!(result instanceof JsObject)) {
          return realm.agent.pin(result);
        }
      }
    }
    throw realm.typeError("Cannot convert object to primitive value");
  }

  /** #sec-toboolean */
  public static boolean toBoolean(Object value) {
    // Small enough to be inlined everywhere.
    return value instanceof Boolean truth
        ? truth
        : value instanceof JsObject || isTruthyPrimitive(value);
  }

  private static boolean isTruthyPrimitive(Object value) {
    if (value instanceof Root) {
      return false;
    }
    if (value instanceof Integer integer) {
      return integer != 0;
    }
    if (value instanceof String text) {
      return !text.isEmpty();
    }
    if (value instanceof Double number) {
      return Numbers.isTruthy(number);
    }
    return !(value instanceof Long big) || big != 0;
  }

  /** #sec-tonumeric */
  public static Object toNumeric(Realm realm, Object value) {
    if (value instanceof Number) {
      return value;
    }
    Object primitive = toPrimitive(realm, value, Hint.NUMBER);
    return primitive instanceof Number ? primitive : Numbers.box(toNumber(realm, primitive));
  }

  /** #sec-tonumber */
  public static double toNumber(Realm realm, Object value) {
    if (value instanceof Integer integer) {
      return integer;
    }
    return value instanceof Double number ? number : otherToNumber(realm, value);
  }

  private static double otherToNumber(Realm realm, Object value) {
    if (value instanceof Root) {
      return value == NULL ? 0 : Double.NaN;
    }
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    if (Strings.isString(value)) {
      Comparisons.chargeReading(realm, value);
      return NumberParser.parse(value.toString());
    }
    if (value instanceof JsObject) {
      return toNumber(realm, toPrimitive(realm, value, Hint.NUMBER));
    }
    throw realm.typeError(
        "Cannot convert a " + (value instanceof Symbol ? "Symbol" : "BigInt") + " to a number");
  }

  /** #sec-tointegerorinfinity */
  public static double toIntegerOrInfinity(Realm realm, Object value) {
    if (value instanceof Integer integer) {
      return integer;
    }
    double number = toNumber(realm, value);
    if (Double.isNaN(number)) {
      return 0;
    }
    return (number < 0 ? Math.ceil(number) : Math.floor(number)) + 0.0;
  }

  public static int toInt32(Realm realm, Object value) {
    return value instanceof Integer integer ? integer : Numbers.toInt32(toNumber(realm, value));
  }

  public static long toUint32(Realm realm, Object value) {
    return Integer.toUnsignedLong(toInt32(realm, value));
  }

  /** #sec-tolength */
  public static long toLength(Realm realm, Object value) {
    long length = (long) toIntegerOrInfinity(realm, value);
    return Math.max(0, Math.min(length, Numbers.MAX_SAFE_INTEGER));
  }

  /** #sec-toindex; {@code what} names the value in the error. */
  public static long toIndex(Realm realm, Object value, String what) {
    double index = toIntegerOrInfinity(realm, value);
    if (index < 0 || index > Numbers.MAX_SAFE_INTEGER) {
      throw realm.rangeError("Invalid " + what + ": " + NumberPrinter.print(index));
    }
    return (long) index;
  }

  /** A position as {@code slice} takes it: negative from the end, and clamped to the length. */
  public static long toRelativeIndex(Realm realm, Object value, long length, long ifUndefined) {
    if (value == UNDEFINED) {
      return ifUndefined;
    }
    long index = (long) toIntegerOrInfinity(realm, value);
    return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
  }

  /** #sec-tostring */
  public static String toStr(Realm realm, Object value) {
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof Double number) {
      return NumberPrinter.print(number);
    }
    if (value instanceof JsObject) {
      return toStr(realm, toPrimitive(realm, value, Hint.STRING));
    }
    if (value instanceof Symbol) {
      throw realm.typeError("Cannot convert a Symbol value to a string");
    }
    return value instanceof BigInteger big ? BigInts.print(realm, big, 10) : value.toString();
  }

  /** As {@link #toStr}, but leaves a rope as it is. */
  public static Object toStringValue(Realm realm, Object value) {
    if (value instanceof String || value instanceof Rope) {
      return value;
    }
    realm.agent.noteAllocation(Footprint.OBJECT);
    return toStr(realm, value);
  }

  /** #sec-topropertykey; see {@link Keys} for the result. */
  public static Object toPropertyKey(Realm realm, Object value) {
    if (value instanceof String text) {
      Comparisons.chargeReading(realm, text);
      return Keys.of(text);
    }
    if (value instanceof Symbol || (value instanceof Integer index && index >= 0)) {
      return value;
    }
    if (value instanceof JsObject) {
      return toPropertyKey(realm, toPrimitive(realm, value, Hint.STRING));
    }
    if (value instanceof Double number && number >= 0 && number.intValue() == number) {
      return number.intValue();
    }
    return toPropertyKey(realm, toStr(realm, value));
  }

  /** #sec-toobject */
  public static JsObject toObject(Realm realm, Object value) {
    if (value instanceof JsObject object) {
      return object;
    }
    if (value instanceof Root) {
      throw realm.typeError("Cannot convert " + value + " to object");
    }
    JsObject prototype = prototypeOfPrimitive(realm, value);
    realm.agent.chargeTemporary(Footprint.BUILT_IN);
    return Strings.isString(value)
        ? new StringObject(prototype, value.toString())
        : new PrimitiveObject(prototype, value);
  }

  /** The {@code this} that a sloppy function sees. */
  public static JsObject toThis(Realm realm, Object value) {
    return value instanceof Root ? realm.globalObject() : toObject(realm, value);
  }

  /** Where a primitive other than undefined and null finds its properties. */
  public static JsObject prototypeOfPrimitive(Realm realm, Object value) {
    if (Strings.isString(value)) {
      return realm.intrinsic(Intrinsic.STRING_PROTOTYPE);
    }
    if (Numbers.isNumber(value)) {
      return realm.intrinsic(Intrinsic.NUMBER_PROTOTYPE);
    }
    if (value instanceof Boolean) {
      return realm.intrinsic(Intrinsic.BOOLEAN_PROTOTYPE);
    }
    return realm.intrinsic(
        value instanceof Symbol ? Intrinsic.SYMBOL_PROTOTYPE : Intrinsic.BIGINT_PROTOTYPE);
  }

  public static String typeOf(Object value) {
    if (value instanceof JsObject object) {
      return object.isCallable() ? "function" : "object";
    }
    if (Strings.isString(value)) {
      return "string";
    }
    if (value instanceof Root) {
      return value == NULL ? "object" : "undefined";
    }
    if (value instanceof Number) {
      return Numbers.isNumber(value) ? "number" : "bigint";
    }
    return value instanceof Boolean ? "boolean" : "symbol";
  }
}
