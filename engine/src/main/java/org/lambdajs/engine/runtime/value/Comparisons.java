package org.lambdajs.engine.runtime.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.object.JsObject;

/** Equality and order of any values. */
public final class Comparisons {
  /** The result of {@link #compare} when NaN is involved. */
  private static final int UNORDERED = 2;

  private Comparisons() {}

  /** Charges for comparing, hashing or converting a value, if it is a long string or BigInt. */
  public static void chargeReading(Realm realm, Object value) {
    int length =
        Strings.isString(value)
            ? Strings.length(value)
            : value instanceof BigInteger big ? big.bitLength() / Byte.SIZE : 0;
    if (length >= Tuning.MIN_CHARGED_LENGTH) {
      realm.agent.charge(length / Long.BYTES);
    }
  }

  /** For a comparison that a script can repeat at will. */
  public static boolean strictlyEqual(Realm realm, Object a, Object b) {
    if (a instanceof JsObject || a instanceof Root) {
      return HostWrapper.same(a, b);
    }
    if (a != b
        && (a instanceof BigInteger
            || (Strings.isString(a)
                && Strings.isString(b)
                && Strings.length(a) == Strings.length(b)))) {
      chargeReading(realm, a);
    }
    return strictlyEqual(a, b);
  }

  /** #sec-isstrictlyequal */
  public static boolean strictlyEqual(Object a, Object b) {
    if (a instanceof JsObject || a instanceof Root) {
      return HostWrapper.same(a, b);
    }
    if (Numbers.isNumber(a)) {
      return Numbers.isNumber(b) && Numbers.unbox(a) == Numbers.unbox(b);
    }
    if (a instanceof String left && b instanceof String right) {
      return left.equals(right);
    }
    if (Strings.isString(a)) {
      return Strings.isString(b)
          && Strings.length(a) == Strings.length(b)
          && a.toString().equals(b.toString());
    }
    return a.equals(b);
  }

  /** #sec-samevalue */
  public static boolean sameValue(Object a, Object b) {
    return Numbers.isNumber(a) && Numbers.isNumber(b)
        ? Double.compare(Numbers.unbox(a), Numbers.unbox(b)) == 0
        : strictlyEqual(a, b);
  }

  /** #sec-samevaluezero */
  public static boolean sameValueZero(Object a, Object b) {
    return strictlyEqual(a, b)
        || (a instanceof Double x && b instanceof Double y && x.isNaN() && y.isNaN());
  }

  /** #sec-islooselyequal */
  public static boolean looselyEqual(Realm realm, Object a, Object b) {
    if (a instanceof Root || b instanceof Root) {
      return a instanceof Root && b instanceof Root;
    }
    if (a instanceof JsObject && b instanceof JsObject) {
      return HostWrapper.same(a, b);
    }
    if (a instanceof JsObject || b instanceof JsObject) {
      return looselyEqual(
          realm,
          Conversions.toPrimitive(realm, a, Conversions.Hint.DEFAULT),
          Conversions.toPrimitive(realm, b, Conversions.Hint.DEFAULT));
    }
    if (a instanceof Symbol || b instanceof Symbol) {
      return a == b;
    }
    return Strings.isString(a) && Strings.isString(b)
        ? strictlyEqual(realm, a, b)
        : compare(realm, a, b) == 0;
  }

  public static boolean less(Realm realm, Object a, Object b) {
    return compare(realm, a, b) < 0;
  }

  public static boolean lessOrEqual(Realm realm, Object a, Object b) {
    return compare(realm, a, b) <= 0;
  }

  public static boolean greater(Realm realm, Object a, Object b) {
    return compare(realm, a, b) == 1;
  }

  public static boolean greaterOrEqual(Realm realm, Object a, Object b) {
    int order = compare(realm, a, b);
    return order == 0 || order == 1;
  }

  /** -1, 0, 1 or {@link #UNORDERED}. */
  private static int compare(Realm realm, Object left, Object right) {
    if (left instanceof HostWrapper || right instanceof HostWrapper) {
      int order = orderOfHost(realm, left, right);
      if (order != HostWrapper.NO_ORDER) {
        return order;
      }
    }
    Object a = Conversions.toPrimitive(realm, left, Conversions.Hint.NUMBER);
    Object b = Conversions.toPrimitive(realm, right, Conversions.Hint.NUMBER);
    if (Strings.isString(a) && Strings.isString(b)) {
      chargeReading(realm, Strings.length(a) < Strings.length(b) ? a : b);
      return Integer.signum(a.toString().compareTo(b.toString()));
    }
    Object x = numeric(realm, a, b);
    Object y = numeric(realm, b, a);
    if (Numbers.isNumber(x)) {
      return Numbers.isNumber(y)
          ? compareNumbers(Numbers.unbox(x), Numbers.unbox(y))
          : compareMixed(y, Numbers.unbox(x), -1);
    }
    chargeReading(realm, x);
    return Numbers.isNumber(y) ? compareMixed(x, Numbers.unbox(y), 1) : BigInts.compare(x, y);
  }

  private static int orderOfHost(Realm realm, Object left, Object right) {
    if (left instanceof HostWrapper host) {
      return host.orderAgainst(realm, right);
    }
    int reversed = ((HostWrapper) right).orderAgainst(realm, left);
    return reversed == HostWrapper.NO_ORDER ? reversed : -reversed;
  }

  /** A string that meets a BigInt is read as one, so that it keeps all its digits. */
  private static Object numeric(Realm realm, Object value, Object other) {
    if (Strings.isString(value) && BigInts.isBigInt(other)) {
      Object parsed = BigInts.parse(realm, value.toString());
      return parsed == null ? Double.valueOf(Double.NaN) : parsed;
    }
    return Conversions.toNumeric(realm, value);
  }

  private static int compareNumbers(double a, double b) {
    if (a == b) {
      return 0;
    }
    if (a < b) {
      return -1;
    }
    return a > b ? 1 : UNORDERED;
  }

  private static int compareMixed(Object big, double number, int sign) {
    if (Double.isNaN(number)) {
      return UNORDERED;
    }
    if (Double.isInfinite(number)) {
      return number > 0 ? -sign : sign;
    }
    if (big instanceof BigInteger large && large.bitLength() > Double.MAX_EXPONENT + 1) {
      return sign * large.signum();
    }
    return sign * new BigDecimal(BigInts.toBigInteger(big)).compareTo(new BigDecimal(number));
  }
}
