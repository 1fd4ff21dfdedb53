package org.lambdajs.engine.runtime.heap;

import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.RandomAccess;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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

  /** Returns its own bytes, and hands on what it refers to. */
  @SuppressWarnings("ByteBufferBackingArray") // It keeps the whole array alive.
  static long measure(Object value, Consumer<@Nullable Object> parts) {
    Class<?> type = value.getClass();
    if (value instanceof Object[] array) {
      Arrays.asList(array).forEach(parts);
      return Sizes.ofArray(array.length, Sizes.REFERENCE);
    } else if (type.isArray()) {
      return Sizes.ofArray(Array.getLength(value), Sizes.of(type.getComponentType()));
    } else if (value instanceof StringBuilder text) {
      return Sizes.ofText(text, text.capacity());
    } else if (value instanceof ByteBuffer buffer) {
      parts.accept(buffer.hasArray() ? buffer.array() : null);
      return Sizes.OPAQUE;
    } else if (type == BigInteger.class) {
      return (long) Sizes.OPAQUE + ((BigInteger) value).bitLength() / Byte.SIZE;
    } else if (type == BigDecimal.class) {
      return (long) Sizes.OPAQUE + ((BigDecimal) value).unscaledValue().bitLength() / Byte.SIZE;
    } else if (isContainer(value)) {
      return measureContainer(value, parts);
    } else if (value instanceof Proxy) {
      parts.accept(Proxy.getInvocationHandler(value));
    } else if (isEntry(value)) {
      parts.accept(((Map.Entry<?, ?>) value).getKey());
      parts.accept(((Map.Entry<?, ?>) value).getValue());
    } else if (value instanceof Throwable thrown) {
      return measureThrowable(thrown, parts);
    }
    return Sizes.OPAQUE;
  }

  /** Whether it is an entry that has its key and its value itself, and so outlasts its map. */
  static boolean isEntry(Object value) {
    if (!(value instanceof Map.Entry)) {
      return false;
    }
    String name = value.getClass().getName();
    return name.startsWith("java.util.")
        && !name.contains("Collections$")
        && !name.contains("Iterator");
  }

  /** The JDK's exceptions quote the text that they were given. */
  private static long measureThrowable(Throwable thrown, Consumer<@Nullable Object> parts) {
    if (thrown.getClass().getName().startsWith("java.")) {
      parts.accept(thrown.getMessage());
      parts.accept(thrown.getCause());
      parts.accept(thrown instanceof DateTimeParseException parse ? parse.getParsedString() : null);
    }
    return THROWABLE_BYTES;
  }

  private static @Nullable Object comparatorOf(Object container) {
    if (container instanceof SortedMap<?, ?> map) {
      return map.comparator();
    } else if (container instanceof SortedSet<?> set) {
      return set.comparator();
    }
    return container instanceof PriorityQueue<?> queue ? queue.comparator() : null;
  }

  private static long measureContainer(Object container, Consumer<@Nullable Object> parts) {
    parts.accept(comparatorOf(container));
    long count = 0;
    try {
      if (container instanceof Map<?, ?> map) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
          parts.accept(map instanceof WeakHashMap ? null : entry.getKey());
          parts.accept(entry.getValue());
          count++;
        }
      } else {
        for (Object element : (Collection<?>) container) {
          parts.accept(element);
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
