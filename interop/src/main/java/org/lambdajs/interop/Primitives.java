package org.lambdajs.interop;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.NULL;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.object.StringObject;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Rope;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.ScalarType;

/** The values that cross by value. */
public final class Primitives {
  /** Every whole number up to this one is a double. */
  private static final long EXACT_LIMIT = 1L << 53;

  private Primitives() {}

  /** The script's primitive for a Java value, or null when it crosses as an object. */
  public static @Nullable Object toScript(@Nullable Object value) {
    if (value == null) {
      return NULL;
    }
    if (value instanceof Integer || value instanceof String) {
      return value;
    }
    if (value instanceof Boolean flag) {
      // Reflection makes new boxes, and compiled code compares booleans by identity.
      return Boolean.valueOf(flag.booleanValue());
    }
    if (!(value instanceof Number)) {
      return value instanceof Character ? value.toString() : null;
    }
    if (value instanceof Double number) {
      return Numbers.box(Numbers.canonical(number));
    }
    if (value instanceof Long whole) {
      return whole >= -EXACT_LIMIT && whole <= EXACT_LIMIT ? Numbers.box(whole.longValue()) : value;
    }
    return rareToScript(value);
  }

  private static @Nullable Object rareToScript(Object value) {
    if (value instanceof Short || value instanceof Byte || value instanceof Float) {
      return Numbers.box(Numbers.canonical(((Number) value).doubleValue()));
    }

    return value instanceof BigInteger big ? BigInts.box(big) : null;
  }

  /** For anything but an object or a symbol. */
  public static @Nullable Object toJava(Object item) {
    if (item instanceof Double number) {
      return narrowest(number);
    }
    if (item instanceof Long small) {
      return BigInteger.valueOf(small);
    }
    if (item instanceof Root) {
      return null;
    }
    return item instanceof Rope ? item.toString() : item;
  }

  private static Object narrowest(double number) {
    long whole = (long) number;
    if ((int) whole == whole || whole != number || Math.abs(number) > EXACT_LIMIT) {
      return Numbers.box(number);
    }
    return whole;
  }

  /** The result of a Java constructor whose class crosses by value, such as {@code new Long(7)}. */
  public static JsObject objectFor(Realm realm, Object box) {
    JsObject wrapper = Conversions.toObject(realm, requireNonNull(toScript(box)));
    if (wrapper instanceof StringObject string) {
      string.hostBox = box;
    } else {
      ((PrimitiveObject) wrapper).hostBox = box;
    }
    return wrapper;
  }

  /** The Java object behind a result of {@link #objectFor}; null for any other value. */
  public static @Nullable Object boxOf(Object item) {
    if (item instanceof StringObject string) {
      return string.hostBox;
    }
    return item instanceof PrimitiveObject wrapper ? wrapper.hostBox : null;
  }

  /** Whether every instance of a class crosses by value. */
  public static boolean crossesByValue(Class<?> type) {
    ScalarType scalar = JavaType.of(type).scalar();
    return scalar != ScalarType.OTHER
        && scalar != ScalarType.ENUM
        && scalar != ScalarType.BIG_DECIMAL;
  }

  /** The primitive that a number of any class has in JSON. A whole one keeps all its digits. */
  public static Object ofJsonNumber(Number number) {
    if (number instanceof BigInteger big) {
      return big.bitLength() < Long.SIZE
          ? requireNonNull(toScript(big.longValue()))
          : BigInts.box(big);
    }
    if (number instanceof Long || number instanceof AtomicLong || number instanceof LongAdder) {
      return requireNonNull(toScript(number.longValue()));
    }
    double value =
        number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
    return Numbers.box(Numbers.canonical(value));
  }
}
