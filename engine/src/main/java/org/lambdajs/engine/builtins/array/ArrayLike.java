package org.lambdajs.engine.builtins.array;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.ArrayStore;
import org.lambdajs.engine.runtime.object.DenseArrays;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;

/**
 * The receiver of an array method, with the length that it had when the method began. Each access
 * to an element charges the budget.
 */
public final class ArrayLike {
  final Realm realm;
  final JsObject object;
  final long length;

  /** The methods of typed arrays visit even the indexes that a shrinking buffer took away. */
  private final boolean skipsHoles;

  private ArrayLike(Realm realm, JsObject object, long length, boolean skipsHoles) {
    this.realm = realm;
    this.object = object;
    this.length = length;
    this.skipsHoles = skipsHoles;
  }

  public static ArrayLike of(Realm realm, Object value) {
    JsObject object = Conversions.toObject(realm, value);
    return new ArrayLike(realm, object, Properties.lengthOfArrayLike(realm, object), true);
  }

  public static ArrayLike withoutHoles(Realm realm, JsObject object, long length) {
    return new ArrayLike(realm, object, length, false);
  }

  /** The object, if its store may be edited directly and can take so many more elements. */
  @Nullable JsArray dense(long growth) {
    return object instanceof JsArray array && DenseArrays.accepts(array, length, growth)
        ? array
        : null;
  }

  Object get(long index) {
    realm.agent.charge(1);
    return object.get(realm, index);
  }

  /** The element, own or inherited; null where there is none. */
  @Nullable Object find(long index) {
    realm.agent.charge(1);
    if (object instanceof JsArray array && index < array.length) {
      Object value = ArrayStore.get(array.store, (int) index);
      if (value != null) {
        return value;
      }
    }
    return object.hasProperty(realm, Keys.of(index)) ? object.get(realm, index) : null;
  }

  private @Nullable Object visit(long index) {
    return skipsHoles ? find(index) : get(index);
  }

  /** Assigns the element, or deletes it for null. */
  void put(long index, @Nullable Object value) {
    realm.agent.charge(1);
    if (value == null) {
      Properties.deleteOrThrow(realm, object, Keys.of(index));
    } else {
      object.setOrThrow(realm, index, value);
    }
  }

  /** Copies elements and holes, starting from the last if {@code backwards}. */
  void move(long from, long to, long count, boolean backwards) {
    for (long step = 0; step < count; step++) {
      long i = backwards ? count - 1 - step : step;
      put(to + i, find(from + i));
    }
  }

  void setLength(long newLength) {
    object.setOrThrow(realm, "length", Numbers.box(newLength));
  }

  long position(Object relative, long ifUndefined) {
    return Conversions.toRelativeIndex(realm, relative, length, ifUndefined);
  }

  /** An index as {@code at} takes it: negative from the end, and not clamped. */
  public long resolve(Object relative) {
    long index = (long) Conversions.toIntegerOrInfinity(realm, relative);
    return index < 0 ? length + index : index;
  }

  public Object at(Object relative) {
    long index = resolve(relative);
    return index < 0 || index >= length ? UNDEFINED : get(index);
  }

  public boolean includes(Object value, Object fromIndex) {
    long from = length == 0 ? 0 : position(fromIndex, 0);
    JsArray array = dense(0);
    boolean likeIndexOf = value != UNDEFINED && !(value instanceof Double real && real.isNaN());
    if (array != null && likeIndexOf) {
      return DenseArrays.indexOf(realm, array, value, (int) from) >= 0;
    }
    for (long i = from; i < length; i++) {
      Comparisons.chargeReading(realm, value);
      if (Comparisons.sameValueZero(value, get(i))) {
        return true;
      }
    }
    return false;
  }

  public long indexOf(Object value, Object fromIndex) {
    long from = length == 0 ? 0 : position(fromIndex, 0);
    JsArray array = dense(0);
    if (array != null) {
      return DenseArrays.indexOf(realm, array, value, (int) from);
    }
    for (long i = from; i < length; i++) {
      if (holds(i, value)) {
        return i;
      }
    }
    return -1;
  }

  /** {@code fromIndex} is the optional argument, for which undefined means zero. */
  public long lastIndexOf(Object value, Object[] fromIndex) {
    long last = length - 1;
    long from = length == 0 || fromIndex.length == 0 ? last : Math.min(resolve(fromIndex[0]), last);
    for (long i = from; i >= 0; i--) {
      if (holds(i, value)) {
        return i;
      }
    }
    return -1;
  }

  private boolean holds(long index, Object value) {
    Object element = find(index);
    return element != null && Comparisons.strictlyEqual(realm, value, element);
  }

  /** Calls a callback with an element, its index and the object. */
  public Object call(JsObject callback, Object self, Object element, long index) {
    return callback.call(self, element, Numbers.box(index), object);
  }

  public void forEach(Object callback, Object self) {
    JsObject function = Calls.callable(realm, callback);
    for (long i = 0; i < length; i++) {
      Object element = visit(i);
      if (element != null) {
        call(function, self, element, i);
      }
    }
  }

  /** Whether the predicate gives that answer for some element. */
  public boolean anyAnswers(boolean answer, Object predicate, Object self) {
    JsObject function = Calls.callable(realm, predicate);
    for (long i = 0; i < length; i++) {
      Object element = visit(i);
      if (element != null && Conversions.toBoolean(call(function, self, element, i)) == answer) {
        return true;
      }
    }
    return false;
  }

  /** What {@link #search} found: -1 and undefined if nothing. */
  public record Match(long index, Object value) {}

  /** #sec-findviapredicate */
  public Match search(Object predicate, Object self, boolean backwards) {
    JsObject function = Calls.callable(realm, predicate);
    for (long step = 0; step < length; step++) {
      long i = backwards ? length - 1 - step : step;
      Object element = get(i);
      if (Conversions.toBoolean(call(function, self, element, i))) {
        return new Match(i, element);
      }
    }
    return new Match(-1, UNDEFINED);
  }

  /** {@code initial} is the optional argument. */
  public Object reduce(Object reducer, Object[] initial, boolean backwards) {
    JsObject function = Calls.callable(realm, reducer);
    Object result = initial.length == 0 ? null : initial[0];
    @Nullable Object[] findable = realm.agent.pin(new Object[1]);
    for (long step = 0; step < length; step++) {
      long i = backwards ? length - 1 - step : step;
      Object element = visit(i);
      if (element != null) {
        result =
            result == null
                ? element
                : function.call(UNDEFINED, result, element, Numbers.box(i), object);
        findable[0] = result;
      }
    }
    if (result == null) {
      throw realm.typeError("Reduce of empty array with no initial value");
    }
    return result;
  }

  public String join(Object separator) {
    return Joiner.join(
        this, separator == UNDEFINED ? "," : Conversions.toStr(realm, separator), null);
  }

  public String toLocaleString(Object locales, Object options) {
    return Joiner.join(this, ",", new Object[] {locales, options});
  }
}
