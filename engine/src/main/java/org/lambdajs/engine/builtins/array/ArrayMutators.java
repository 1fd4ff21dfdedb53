package org.lambdajs.engine.builtins.array;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.object.ArrayStore;
import org.lambdajs.engine.runtime.object.DenseArrays;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PlainData;
import org.lambdajs.engine.runtime.value.Conversions;

/** The methods of {@code Array.prototype} that change the array. */
@Builtins("Array.prototype")
final class ArrayMutators {
  private ArrayMutators() {}

  /** #sec-array.prototype.push */
  @Builtin(name = "push", length = 1)
  static long push(Realm realm, Object self, Object... items) {
    if (self instanceof JsArray dense && DenseArrays.accepts(dense, dense.length, items.length)) {
      for (Object item : items) {
        dense.append(realm, item);
      }
      return dense.length;
    }
    ArrayLike array = ArrayLike.of(realm, self);
    return replace(array, array.length, 0, items);
  }

  /** #sec-array.prototype.pop */
  @Builtin(name = "pop", length = 0)
  static Object pop(Realm realm, Object self) {
    if (self instanceof JsArray dense && dense.isDense()) {
      Object last = ArrayStore.get(dense.store, dense.length - 1);
      if (last != null) {
        dense.setLength(realm, dense.length - 1L);
        return last;
      }
    }
    ArrayLike array = ArrayLike.of(realm, self);
    return removeOne(array, array.length - 1);
  }

  /** #sec-array.prototype.shift */
  @Builtin(name = "shift", length = 0)
  static Object shift(Realm realm, Object self) {
    return removeOne(ArrayLike.of(realm, self), 0);
  }

  private static Object removeOne(ArrayLike array, long index) {
    if (array.length == 0) {
      replace(array, 0, 0, CallArguments.NONE);
      return UNDEFINED;
    }
    Object removed = array.get(index);
    replace(array, index, 1, CallArguments.NONE);
    return removed;
  }

  /** #sec-array.prototype.unshift */
  @Builtin(name = "unshift", length = 1)
  static long unshift(Realm realm, Object self, Object... items) {
    return replace(ArrayLike.of(realm, self), 0, 0, items);
  }

  /** #sec-array.prototype.splice */
  @Builtin(name = "splice", length = 2)
  static Object splice(Realm realm, Object self, Object... arguments) {
    ArrayLike array = ArrayLike.of(realm, self);
    long start = array.position(CallArguments.at(arguments, 0), 0);
    long count = removedCount(array, start, arguments);
    Object[] items = CallArguments.from(arguments, 2);
    ArrayResult.checkLength(realm, array.length - count + items.length);
    JsObject removed = ArrayCopiers.copyRange(array, start, start + count);
    replace(array, start, count, items);
    return removed;
  }

  /** How many elements the arguments of {@code splice} remove. */
  static long removedCount(ArrayLike array, long start, Object[] arguments) {
    if (arguments.length < 2) {
      return arguments.length == 0 ? 0 : array.length - start;
    }
    return Math.min(Conversions.toLength(array.realm, arguments[1]), array.length - start);
  }

  /** Puts the items in place of a range, and returns the new length. */
  private static long replace(ArrayLike array, long start, long count, Object[] items) {
    if (array.object instanceof PlainData plain
        && plain.forSplicing() instanceof JsArray real
        && real.length() == array.length) {
      return replace(ArrayLike.of(array.realm, real), start, count, items);
    }
    if (array.object instanceof JsArray queue
        && queue.length() == array.length
        && queue.spliceQueue(array.realm, start, count, items)) {
      return queue.length;
    }
    JsArray dense = array.dense(items.length);
    if (dense != null) {
      DenseArrays.splice(array.realm, dense, (int) start, (int) count, items);
      return dense.length;
    }
    long newLength = array.length - count + items.length;
    ArrayResult.checkLength(array.realm, newLength);
    if (array.object instanceof HostWrapper host && host.splice(array.realm, start, count, items)) {
      return newLength;
    }
    if (items.length != count) {
      long tail = start + count;
      array.move(tail, start + items.length, array.length - tail, items.length > count);
    }
    for (long i = array.length - 1; i >= newLength; i--) {
      array.put(i, null);
    }
    for (int i = 0; i < items.length; i++) {
      array.put(start + i, items[i]);
    }
    array.setLength(newLength);
    return newLength;
  }

  /** #sec-array.prototype.reverse */
  @Builtin(name = "reverse", length = 0)
  static Object reverse(Realm realm, Object self) {
    ArrayLike array = ArrayLike.of(realm, self);
    JsArray dense = array.dense(0);
    if (dense != null) {
      DenseArrays.reverse(realm, dense);
      return dense;
    }
    for (long low = 0, high = array.length - 1; low < high; low++, high--) {
      Object first = array.find(low);
      Object second = array.find(high);
      if (first != null || second != null) {
        array.put(low, second);
        array.put(high, first);
      }
    }
    return array.object;
  }

  /** #sec-array.prototype.fill */
  @Builtin(name = "fill", length = 1)
  static Object fill(Realm realm, Object self, Object value, Object start, Object end) {
    ArrayLike array = ArrayLike.of(realm, self);
    long from = array.position(start, 0);
    long to = array.position(end, array.length);
    JsArray dense = array.dense(0);
    if (dense != null && from < to) {
      DenseArrays.fill(realm, dense, (int) from, (int) to, value);
      return dense;
    }
    for (long i = from; i < to; i++) {
      array.put(i, value);
    }
    return array.object;
  }

  /** #sec-array.prototype.copywithin */
  @Builtin(name = "copyWithin", length = 2)
  static Object copyWithin(Realm realm, Object self, Object target, Object start, Object end) {
    ArrayLike array = ArrayLike.of(realm, self);
    long to = array.position(target, 0);
    long from = array.position(start, 0);
    long count = Math.min(array.position(end, array.length) - from, array.length - to);
    JsArray dense = array.dense(0);
    if (dense != null && count > 0) {
      realm.agent.charge(count);
      System.arraycopy(dense.store, (int) from, dense.store, (int) to, (int) count);
    } else {
      array.move(from, to, count, from < to && to < from + count);
    }
    return array.object;
  }

  /** #sec-array.prototype.sort */
  @Builtin(name = "sort", length = 1)
  static Object sort(Realm realm, Object self, Object comparator) {
    JsObject function = Sorter.comparator(realm, comparator);
    ArrayLike array = ArrayLike.of(realm, self);
    Object[] sorted = Sorter.sortedElements(array, function, true);
    for (long i = 0; i < array.length; i++) {
      array.put(i, i < sorted.length ? sorted[(int) i] : null);
    }
    return array.object;
  }
}
