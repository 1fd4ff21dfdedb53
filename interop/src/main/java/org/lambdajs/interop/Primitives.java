package org.lambdajs.interop;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Rope;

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
    if (value instanceof Integer || value instanceof String || value instanceof Boolean) {
      return value;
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
}
