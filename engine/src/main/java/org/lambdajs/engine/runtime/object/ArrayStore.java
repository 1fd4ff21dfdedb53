package org.lambdajs.engine.runtime.object;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.value.Numbers;

/**
 * The dense storage of an array: an {@code int[]}, a {@code double[]} or an {@code Object[]}. Each
 * has a value that marks a hole, which also fills the spare room past the array's length. So one
 * bounds check and one comparison prove that an element exists.
 */
public final class ArrayStore {
  public static final int[] EMPTY = {};

  /** An arbitrary value, since hashes often use the extremes. Storing it makes a double[]. */
  public static final int INT_HOLE = 0x8000_3A5B;

  /** A quiet NaN that no computation gives; stored NaNs are canonical. */
  private static final long DOUBLE_HOLE_BITS = 0x7FF8_0000_3A5B_0001L;

  private static final double DOUBLE_HOLE = Double.longBitsToDouble(DOUBLE_HOLE_BITS);

  private ArrayStore() {}

  public static boolean isHole(double element) {
    return Double.doubleToRawLongBits(element) == DOUBLE_HOLE_BITS;
  }

  public static int capacity(Object store) {
    if (store instanceof int[] ints) {
      return ints.length;
    }
    return store instanceof double[] doubles ? doubles.length : ((Object[]) store).length;
  }

  /** Whether there is an element at an index that is not negative. */
  public static boolean has(Object store, int index) {
    if (store instanceof Object[] items) {
      return index < items.length && items[index] != null;
    }
    if (store instanceof int[] ints) {
      return index < ints.length && ints[index] != INT_HOLE;
    }
    double[] doubles = (double[]) store;
    return index < doubles.length && !isHole(doubles[index]);
  }

  /** Null for a hole, and for any index outside the store. */
  public static @Nullable Object get(Object store, int index) {
    if (index < 0) {
      return null;
    }
    if (store instanceof Object[] items) {
      return index < items.length ? items[index] : null;
    }
    if (store instanceof int[] ints) {
      return index < ints.length && ints[index] != INT_HOLE ? (Object) ints[index] : null;
    }
    double[] doubles = (double[]) store;
    return index < doubles.length && !isHole(doubles[index]) ? Numbers.box(doubles[index]) : null;
  }

  /** Stores within the capacity, and returns the store, which is new if it had to widen. */
  static Object set(Object store, int index, Object value) {
    if (store instanceof Object[] items) {
      items[index] = value;
      return store;
    }
    if (store instanceof int[] ints && Numbers.isNumber(value)) {
      Object number = value instanceof Double real ? Numbers.box(real.doubleValue()) : value;
      if (number instanceof Integer integer && integer != INT_HOLE) {
        ints[index] = integer;
        return store;
      }
      return set(toDoubles(ints), index, value);
    }
    if (store instanceof double[] doubles && Numbers.isNumber(value)) {
      doubles[index] = Numbers.unbox(value);
      return store;
    }
    return set(toObjects(store), index, value);
  }

  /** The narrowest store for the values, in which null is a hole. May take over the array. */
  static Object of(@Nullable Object[] values) {
    for (Object value : values) {
      if (value != null && !Numbers.isNumber(value)) {
        return values.getClass() == Object[].class
            ? values
            : Arrays.copyOf(values, values.length, Object[].class);
      }
    }
    Object store = resize(EMPTY, values.length, null);
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value != null) {
        store = set(store, i, value);
      }
    }
    return store;
  }

  /** A copy with another capacity. An empty store takes the kind that suits {@code first}. */
  static Object resize(Object store, int capacity, @Nullable Object first) {
    int old = capacity(store);
    Object resized;
    if (store instanceof Object[] items) {
      return Arrays.copyOf(items, capacity);
    } else if (old == 0 && first != null && !Numbers.isNumber(first)) {
      return new Object[capacity];
    } else if (store instanceof int[] ints) {
      resized = Arrays.copyOf(ints, capacity);
    } else {
      resized = Arrays.copyOf((double[]) store, capacity);
    }
    clear(resized, Math.min(old, capacity), capacity);
    return resized;
  }

  /** A new store of the same kind, with just that range. */
  static Object slice(Object store, int from, int to) {
    if (from == to) {
      return EMPTY;
    }
    if (store instanceof Object[] items) {
      return Arrays.copyOfRange(items, from, to);
    }
    return store instanceof int[] ints
        ? Arrays.copyOfRange(ints, from, to)
        : Arrays.copyOfRange((double[]) store, from, to);
  }

  /**
   * Copies the start of a store, holes too. Returns the target, which is new if it had to widen.
   */
  static Object copy(Object source, int count, Object target, int at) {
    if (source.getClass() == target.getClass()) {
      System.arraycopy(source, 0, target, at, count);
      return target;
    }
    Object widened = target;
    for (int i = 0; i < count; i++) {
      Object value = get(source, i);
      if (value != null) {
        widened = set(widened, at + i, value);
      }
    }
    return widened;
  }

  /** Makes holes. */
  public static void clear(Object store, int from, int to) {
    if (store instanceof int[] ints) {
      Arrays.fill(ints, from, to, INT_HOLE);
    } else if (store instanceof double[] doubles) {
      Arrays.fill(doubles, from, to, DOUBLE_HOLE);
    } else {
      Arrays.fill((Object[]) store, from, to, null);
    }
  }

  public static double[] toDoubles(int[] ints) {
    double[] doubles = new double[ints.length];
    for (int i = 0; i < ints.length; i++) {
      doubles[i] = ints[i] == INT_HOLE ? DOUBLE_HOLE : ints[i];
    }
    return doubles;
  }

  /** The store itself if it is an {@code Object[]}, else a boxed copy. */
  public static @Nullable Object[] toObjects(Object store) {
    if (store instanceof Object[] items) {
      return items;
    }
    @Nullable Object[] items = new Object[capacity(store)];
    if (store instanceof int[] ints) {
      // Mostly a new array, all holes, that gets its first object.
      for (int i = 0; i < ints.length; i++) {
        if (ints[i] != INT_HOLE) {
          items[i] = ints[i];
        }
      }
    } else {
      for (int i = 0; i < items.length; i++) {
        items[i] = get(store, i);
      }
    }
    return items;
  }
}
