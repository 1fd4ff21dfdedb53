package org.lambdajs.engine.builtins.iterator;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Symbol;

/** Opens the iterators that helpers read, and checks the helpers' arguments. */
final class Sources {
  private Sources() {}

  static JsObject requireObject(Realm realm, Object value) {
    if (value instanceof JsObject object) {
      return object;
    }
    throw realm.typeError(Descriptions.of(value) + " is not an object");
  }

  /** #sec-getiteratordirect */
  static IteratorRecord direct(Realm realm, Object iterator) {
    JsObject object = requireObject(realm, iterator);
    return new IteratorRecord(object, object.get(realm, "next"));
  }

  /** #sec-getiteratorflattenable, for a value that the caller has checked. */
  static IteratorRecord flattenable(Realm realm, Object value) {
    JsObject method = Properties.getMethod(realm, value, Symbol.ITERATOR);
    return direct(realm, method == null ? value : method.call(value));
  }

  /** Closes a helper's receiver because of a bad argument, and returns the error to throw. */
  static ThrownValue abandon(Realm realm, Object self, ThrownValue error) {
    new IteratorRecord(requireObject(realm, self), UNDEFINED).closeQuietly(realm);
    return error;
  }

  static JsObject callback(Realm realm, Object self, Object argument) {
    try {
      return Calls.callable(realm, argument);
    } catch (ThrownValue error) {
      throw abandon(realm, self, error);
    }
  }

  /** The argument of {@code take} and {@code drop}. */
  static long limit(Realm realm, Object self, Object argument) {
    requireObject(realm, self);
    double limit;
    try {
      limit = Conversions.toNumber(realm, argument);
    } catch (ThrownValue error) {
      throw abandon(realm, self, error);
    }
    return count(realm, self, limit);
  }

  /** How many elements {@code includes} skips. */
  static long skipped(Realm realm, Object self, Object argument) {
    return argument == UNDEFINED ? 0 : count(realm, self, whole(realm, self, argument, true));
  }

  /** The size of a chunk or a window. */
  static long size(Realm realm, Object self, Object argument) {
    double size = whole(realm, self, argument, false);
    if (size < 1 || size > JsArray.MAX_LENGTH) {
      throw abandon(realm, self, realm.rangeError("The size must be from 1 to 2**32 - 1"));
    }
    return (long) size;
  }

  /** Infinity becomes a count that is never reached. */
  private static long count(Realm realm, Object self, double count) {
    boolean safe = count > -1 && count <= Numbers.MAX_SAFE_INTEGER;
    if (!safe && count != Double.POSITIVE_INFINITY) {
      throw abandon(
          realm, self, realm.rangeError("The count must be from 0 to 2**53 - 1, or Infinity"));
    }
    return (long) count;
  }

  private static double whole(Realm realm, Object self, Object argument, boolean allowInfinity) {
    double number = Numbers.isNumber(argument) ? Numbers.unbox(argument) : Double.NaN;
    if (number != Math.rint(number) || (Double.isInfinite(number) && !allowInfinity)) {
      throw abandon(realm, self, realm.typeError(Descriptions.of(argument) + " is not an integer"));
    }
    return number;
  }
}
