package org.lambdajs.engine.runtime.object;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Numbers;

/**
 * Operations on whole ranges of a dense array's store. They move holes like elements, which is
 * right only for an array that {@link JsArray#isSimple is simple}.
 */
public final class DenseArrays {
  private DenseArrays() {}

  /** Whether the array is simple, still has that length, and can take so many more elements. */
  public static boolean accepts(JsArray array, long length, long growth) {
    return array.length == length && length + growth < Tuning.MAX_DENSE_LENGTH && array.isSimple();
  }

  public static boolean hasNoHoles(JsArray array) {
    for (int i = 0; i < array.length; i++) {
      if (!ArrayStore.has(array.store, i)) {
        return false;
      }
    }
    return array.isDense();
  }

  public static JsArray slice(Realm realm, JsArray array, int from, int to) {
    realm.agent.chargeTemporary(Footprint.ofList(0));
    JsArray.chargeElements(realm, to - from);
    return new JsArray(realm.arrayPrototype(), ArrayStore.slice(array.store, from, to), to - from);
  }

  /** Puts the items in place of {@code removed} elements at {@code start}. */
  public static void splice(Realm realm, JsArray array, int start, int removed, Object[] items) {
    int oldLength = array.length;
    int newLength = oldLength - removed + items.length;
    int tail = oldLength - start - removed;
    array.reserve(realm, newLength);
    realm.agent.charge(tail / Double.BYTES);
    System.arraycopy(array.store, start + removed, array.store, start + items.length, tail);
    if (newLength < oldLength) {
      ArrayStore.clear(array.store, newLength, oldLength);
    }
    array.length = newLength;
    for (int i = 0; i < items.length; i++) {
      array.putDense(realm, start + i, items[i]);
    }
  }

  public static void appendAll(Realm realm, JsArray target, JsArray source) {
    int start = target.length;
    int length = start + source.length;
    JsArray.chargeElements(realm, source.length);
    if (start == 0) {
      target.store = ArrayStore.slice(source.store, 0, length);
    } else {
      target.reserve(realm, length);
      target.store = ArrayStore.copy(source.store, source.length, target.store, start);
    }
    target.length = length;
  }

  /** For a range within the length that is not empty. */
  public static void fill(Realm realm, JsArray array, int from, int to, Object value) {
    realm.agent.charge(to - from);
    array.putDense(realm, from, value);
    if (array.store instanceof int[] ints) {
      Arrays.fill(ints, from, to, ints[from]);
    } else if (array.store instanceof double[] doubles) {
      Arrays.fill(doubles, from, to, doubles[from]);
    } else {
      Arrays.fill((Object[]) array.store, from, to, value);
    }
  }

  public static void reverse(Realm realm, JsArray array) {
    realm.agent.charge(array.length);
    Object store = array.store;
    for (int low = 0, high = array.length - 1; low < high; low++, high--) {
      if (store instanceof Object[] items) {
        Object first = items[low];
        items[low] = items[high];
        items[high] = first;
      } else if (store instanceof int[] ints) {
        int first = ints[low];
        ints[low] = ints[high];
        ints[high] = first;
      } else {
        double[] doubles = (double[]) store;
        double first = doubles[low];
        doubles[low] = doubles[high];
        doubles[high] = first;
      }
    }
  }

  /** The first index from {@code from} whose element is strictly equal to the value, or -1. */
  public static int indexOf(Realm realm, JsArray array, Object value, int from) {
    int found = -1;
    if (array.store instanceof Object[] items) {
      found = indexOfItem(realm, items, value, from, array.length);
    } else if (Numbers.isNumber(value)) {
      found = indexOfNumber(array.store, Numbers.unbox(value), from, array.length);
    }
    realm.agent.charge((found < 0 ? array.length : found) - from);
    return found;
  }

  private static int indexOfItem(
      Realm realm, @Nullable Object[] items, Object value, int from, int to) {
    boolean byIdentity = value instanceof JsObject && !(value instanceof HostWrapper);
    for (int i = from; i < to; i++) {
      Object item = items[i];
      if (byIdentity
          ? item == value
          : item != null && Comparisons.strictlyEqual(realm, value, item)) {
        return i;
      }
    }
    return -1;
  }

  private static int indexOfNumber(Object store, double number, int from, int to) {
    if (store instanceof double[] doubles) {
      for (int i = from; i < to; i++) {
        if (doubles[i] == number) {
          return i;
        }
      }
    } else if ((int) number == number && (int) number != ArrayStore.INT_HOLE) {
      int[] ints = (int[]) store;
      int wanted = (int) number;
      for (int i = from; i < to; i++) {
        if (ints[i] == wanted) {
          return i;
        }
      }
    }
    return -1;
  }
}
