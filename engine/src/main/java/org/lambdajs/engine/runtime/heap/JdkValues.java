package org.lambdajs.engine.runtime.heap;

import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.RandomAccess;
import java.util.WeakHashMap;

/** Measures the JDK's objects through their public methods. */
public final class JdkValues {
  /** A Java exception's trace. */
  private static final int THROWABLE_BYTES = 1_024;

  private JdkValues() {}

  /** Whether it is a collection that has its elements itself, so that listing them calls nobody. */
  public static boolean isContainer(Object value) {
    if (!(value instanceof Collection || value instanceof Map)) {
      return false;
    }
    String name = value.getClass().getName();
    return name.startsWith("java.util.")
        && (name.indexOf('$') < 0
            || name.startsWith("java.util.ImmutableCollections$List")
            || name.startsWith("java.util.ImmutableCollections$Set")
            || name.startsWith("java.util.ImmutableCollections$Map")
            || name.equals("java.util.Arrays$ArrayList"));
  }

  /** Returns its own bytes, and gives the census what it refers to. */
  @SuppressWarnings("ByteBufferBackingArray") // It keeps the whole array alive.
  static long measure(Object value, Census census) {
    Class<?> type = value.getClass();
    if (type.isArray()) {
      return Sizes.ofArray(Array.getLength(value), Sizes.of(type.getComponentType()));
    } else if (value instanceof StringBuilder text) {
      return Sizes.ofText(text, text.capacity());
    } else if (value instanceof ByteBuffer buffer) {
      census.add(buffer.hasArray() ? buffer.array() : null);
      return Sizes.OPAQUE;
    } else if (type == BigInteger.class) {
      return (long) Sizes.OPAQUE + ((BigInteger) value).bitLength() / Byte.SIZE;
    } else if (type == BigDecimal.class) {
      return (long) Sizes.OPAQUE + ((BigDecimal) value).unscaledValue().bitLength() / Byte.SIZE;
    } else if (isContainer(value)) {
      return measureContainer(value, census);
    } else if (value instanceof Proxy) {
      census.add(Proxy.getInvocationHandler(value));
    }
    return value instanceof Throwable ? THROWABLE_BYTES : Sizes.OPAQUE;
  }

  private static long measureContainer(Object container, Census census) {
    long count = 0;
    try {
      if (container instanceof Map<?, ?> map) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
          census.add(map instanceof WeakHashMap ? null : entry.getKey());
          census.add(entry.getValue());
          count++;
        }
      } else {
        for (Object element : (Collection<?>) container) {
          census.add(element);
          count++;
        }
      }
    } catch (ConcurrentModificationException shared) {
      // The host or another scope is changing it, so it isn't this scope's alone.
    }
    boolean isFlat = container instanceof RandomAccess || container instanceof ArrayDeque;
    return Sizes.OPAQUE + count * (isFlat ? Sizes.REFERENCE : Sizes.ENTRY);
  }
}
