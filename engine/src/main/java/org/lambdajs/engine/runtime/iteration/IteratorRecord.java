package org.lambdajs.engine.runtime.iteration;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Symbol;

/** An iteration in progress. Over an array with untouched iteration, it needs no iterator. */
public final class IteratorRecord {
  /** The array that is iterated directly, or null. */
  public final @Nullable JsArray array;

  public int index;

  /** Whether the iterator finished or threw, so that it must not be closed. */
  public boolean done;

  private final @Nullable JsObject iterator;
  private final Object next;
  private final boolean direct;

  public IteratorRecord(JsArray array) {
    this.array = array;
    this.iterator = null;
    this.next = UNDEFINED;
    this.direct = false;
  }

  public IteratorRecord(JsObject iterator, Object next) {
    this.array = null;
    this.iterator = iterator;
    this.next = next;
    this.direct =
        iterator instanceof NativeIterator known
            && BuiltinFunction.is(next, known.nextMethodName());
  }

  /** #sec-getiterator, for a synchronous iterator. */
  public static IteratorRecord of(Realm realm, Object iterable) {
    return iterable instanceof JsArray array && iteratesPlainly(realm, array)
        ? new IteratorRecord(array)
        : observable(realm, iterable);
  }

  /** As {@link #of}, but always with an iterator object. */
  public static IteratorRecord observable(Realm realm, Object iterable) {
    Object method =
        Root.isNullish(iterable) ? UNDEFINED : Properties.get(realm, iterable, Symbol.ITERATOR);
    if (!Calls.isCallable(method)) {
      throw realm.typeError(Descriptions.of(iterable) + " is not iterable");
    }
    return fromMethod(realm, iterable, (JsObject) method);
  }

  /** #sec-getiteratorfrommethod */
  public static IteratorRecord fromMethod(Realm realm, Object iterable, JsObject method) {
    if (!(method.call(iterable) instanceof JsObject iterator)) {
      throw realm.typeError("The iterator of " + Descriptions.of(iterable) + " is not an object");
    }
    return realm.agent.pin(new IteratorRecord(iterator, iterator.get(realm, "next")));
  }

  /** Whether iterating the array is the same as reading its indexes, with nothing to close. */
  public static boolean iteratesPlainly(Realm realm, JsArray array) {
    return array.shape == JsArray.ROOT
        && array.isDense()
        && array.prototype == realm.arrayPrototype()
        && realm.isPristine(Intrinsic.ARRAY_PROTOTYPE)
        && realm.isUntouched(Intrinsic.ARRAY_ITERATOR_PROTOTYPE)
        && realm.isUntouched(Intrinsic.ITERATOR_PROTOTYPE)
        && realm.isUntouched(Intrinsic.OBJECT_PROTOTYPE);
  }

  /** Only for a record that is not over an {@link #array}. */
  public JsObject iterator() {
    return requireNonNull(iterator);
  }

  public Object nextMethod() {
    return next;
  }

  /** #sec-iteratorstepvalue; null when done, and from then on. */
  public @Nullable Object step(Realm realm) {
    return step(realm, true);
  }

  /** Steps without reading the result's value, as an elision does; false when done. */
  public boolean skip(Realm realm) {
    return step(realm, false) != null;
  }

  private @Nullable Object step(Realm realm, boolean readValue) {
    if (done) {
      return null;
    }
    realm.agent.charge(1);
    done = true;
    Object value;
    if (array != null) {
      value = index < array.length() ? array.get(realm, index++) : null;
    } else if (direct) {
      value = ((NativeIterator) iterator()).advance(realm);
    } else {
      JsObject result =
          IteratorResults.require(realm, Calls.callable(realm, next).call(iterator()));
      if (Conversions.toBoolean(result.get(realm, "done"))) {
        return null;
      }
      value = readValue ? result.get(realm, "value") : UNDEFINED;
    }
    done = value == null;
    return value;
  }

  /** The values that are left. */
  public List<Object> toList(Realm realm) {
    List<Object> values = realm.agent.pin(new ArrayList<>());
    for (Object value = step(realm); value != null; value = step(realm)) {
      realm.agent.chargeAllocation(Double.BYTES);
      values.add(value);
    }
    return values;
  }

  /** #sec-iteratorclose, on leaving early without an exception. Does nothing once done. */
  public void close(Realm realm) {
    if (done || iterator == null) {
      return;
    }
    done = true;
    JsObject method = Properties.getMethod(realm, iterator, "return");
    if (method != null) {
      IteratorResults.require(realm, method.call(iterator));
    }
  }

  /** Closes the iterator while an exception is on its way, which wins over any new one. */
  public void closeQuietly(Realm realm) {
    try {
      close(realm);
    } catch (ThrownValue ignored) {
      // The caller rethrows the first exception.
    }
  }
}
