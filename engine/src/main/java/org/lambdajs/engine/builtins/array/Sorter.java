package org.lambdajs.engine.builtins.array;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Conversions;

/**
 * A stable merge sort. Unlike the JDK's, it never objects to a comparator that contradicts itself:
 * the result is then some permutation.
 */
public final class Sorter {
  /**
   * Up to here binary insertion needs no more comparisons than merging, and its moves are cheap.
   */
  private static final int MAX_INSERTION_LENGTH = 63;

  private final Realm realm;
  private final @Nullable JsObject comparator;
  private final Object[] values;
  private Object[] spare = CallArguments.NONE;

  /** A value with its text, so that the default order converts it only once. */
  private record Keyed(String key, Object value) {}

  private Sorter(Realm realm, @Nullable JsObject comparator, Object[] values) {
    this.realm = realm;
    this.comparator = comparator;
    this.values = values;
  }

  /** Checks the argument of {@code sort}; null stands for the default order. */
  public static @Nullable JsObject comparator(Realm realm, Object argument) {
    return argument == UNDEFINED ? null : Calls.callable(realm, argument);
  }

  /** #sec-sortindexedproperties; the default order is that of the values' texts. */
  public static Object[] sortedElements(
      ArrayLike array, @Nullable JsObject comparator, boolean skipHoles) {
    List<Object> defined = array.realm.agent.pin(new ArrayList<>());
    int undefined = 0;
    for (long i = 0; i < array.length; i++) {
      Object element = skipHoles ? array.find(i) : array.get(i);
      if (element != null) {
        array.realm.agent.chargeAllocation(Long.BYTES);
      }
      if (element == UNDEFINED) {
        undefined++;
      } else if (element != null) {
        defined.add(element);
      }
      if (defined.size() + undefined >= Tuning.MAX_DENSE_LENGTH) {
        throw array.realm.rangeError(
            "Too many elements to sort: the limit is " + Tuning.MAX_DENSE_LENGTH);
      }
    }
    int count = defined.size();
    Object[] values = defined.toArray(new Object[count + undefined]);
    Arrays.fill(values, count, values.length, UNDEFINED);
    if (count > 1) {
      new Sorter(array.realm, comparator, values).sortFirst(count);
    }
    return values;
  }

  private void sortFirst(int count) {
    for (int i = 0; comparator == null && i < count; i++) {
      values[i] = new Keyed(Conversions.toStr(realm, values[i]), values[i]);
    }
    if (count > MAX_INSERTION_LENGTH) {
      spare = new Object[count / 2];
    }
    sort(0, count);
    for (int i = 0; comparator == null && i < count; i++) {
      values[i] = ((Keyed) values[i]).value;
    }
  }

  /** Whether a value must move in front of one that stood before it. */
  private boolean overtakes(Object later, Object earlier) {
    realm.agent.charge(1);
    if (comparator == null) {
      Comparisons.chargeReading(realm, ((Keyed) later).key);
      return ((Keyed) later).key.compareTo(((Keyed) earlier).key) < 0;
    }
    return Conversions.toNumber(realm, comparator.call(UNDEFINED, later, earlier)) < 0;
  }

  private void sort(int from, int to) {
    if (to - from <= MAX_INSERTION_LENGTH) {
      for (int i = endOfFirstRun(from, to); i < to; i++) {
        insert(from, i);
      }
      return;
    }
    int middle = from + (to - from) / 2;
    sort(from, middle);
    sort(middle, to);
    if (overtakes(values[middle], values[middle - 1])) {
      merge(from, middle, to);
    }
  }

  /** Finds the values that are already in order, or strictly in reverse, which it turns round. */
  private int endOfFirstRun(int from, int to) {
    boolean descending = overtakes(values[from + 1], values[from]);
    int end = from + 2;
    while (end < to && overtakes(values[end], values[end - 1]) == descending) {
      end++;
    }
    if (descending) {
      Collections.reverse(Arrays.asList(values).subList(from, end));
    }
    return end;
  }

  private void insert(int from, int index) {
    Object value = values[index];
    int low = from;
    int high = index;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (overtakes(value, values[middle])) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    System.arraycopy(values, low, values, low + 1, index - low);
    values[low] = value;
  }

  private void merge(int from, int middle, int to) {
    int count = middle - from;
    System.arraycopy(values, from, spare, 0, count);
    int left = 0;
    int right = middle;
    int out = from;
    while (left < count && right < to) {
      values[out++] = overtakes(values[right], spare[left]) ? values[right++] : spare[left++];
    }
    System.arraycopy(spare, left, values, out, count - left);
  }
}
