package org.lambdajs.engine.compiler.link;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.ArrayStore;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.value.Numbers;

/**
 * Array operations for generated code that has seen holes, growth or several kinds of store. None
 * runs script: each answers null or false, having done nothing, where that would take it.
 */
public final class ArrayAccess {
  private ArrayAccess() {}

  public static @Nullable Object getOrUndefined(JsArray array, int index) {
    Object value = ArrayStore.get(array.store, index);
    return value == null && index >= 0 && array.isSimple() ? UNDEFINED : value;
  }

  public static boolean store(JsArray array, Realm realm, int index, int value) {
    if (array.store instanceof int[] ints
        && index >= 0
        && index < ints.length
        && value != ArrayStore.INT_HOLE
        && (ints[index] != ArrayStore.INT_HOLE || fillsHole(array, index))) {
      ints[index] = value;
      return true;
    }
    return array.assignDense(realm, index, value);
  }

  public static boolean store(JsArray array, Realm realm, int index, double value) {
    if (array.store instanceof double[] doubles
        && index >= 0
        && index < doubles.length
        && (!ArrayStore.isHole(doubles[index]) || fillsHole(array, index))) {
      doubles[index] = value;
      return true;
    }
    if (array.store instanceof int[] ints && ints.length > 0) {
      // This site stores fractions, even if this value is whole, so the array will get one.
      array.store = ArrayStore.toDoubles(ints);
    }
    return array.assignDense(realm, index, Numbers.box(value));
  }

  public static boolean store(JsArray array, Realm realm, int index, Object value) {
    if (array.store instanceof Object[] items
        && index >= 0
        && index < items.length
        && (items[index] != null || fillsHole(array, index))) {
      items[index] = value;
      return true;
    }
    return array.assignDense(realm, index, value);
  }

  private static boolean fillsHole(JsArray array, int index) {
    if (!array.isSimple()) {
      return false;
    }
    array.length = Math.max(array.length, index + 1);
    return true;
  }

  public static @Nullable Object pop(JsArray array) {
    int last = array.length - 1;
    Object value = ArrayStore.get(array.store, last);
    if (value == null) {
      return last == -1 && array.isDense() ? UNDEFINED : null;
    }
    if (array.store instanceof Object[] items) {
      items[last] = null;
    } else {
      ArrayStore.clear(array.store, last, last + 1);
    }
    array.length = last;
    return value;
  }
}
