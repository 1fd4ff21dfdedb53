package org.lambdajs.engine.builtins.array;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Symbol;

/** #sec-array-constructor */
@Builtins("Array")
final class ArrayConstructor {
  private ArrayConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.ARRAY_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object... values) {
    JsObject target = ArrayResult.unlessDefault(realm, newTarget);
    JsObject prototype =
        target == null
            ? realm.arrayPrototype()
            : Calls.prototypeFor(realm, target, Intrinsic.ARRAY_PROTOTYPE);
    if (values.length == 1 && Numbers.isNumber(values[0])) {
      long length = Conversions.toUint32(realm, values[0]);
      if ((double) length != Numbers.unbox(values[0])) {
        throw realm.rangeError("Invalid array length");
      }
      return JsArray.withLength(realm, prototype, length);
    }
    JsArray array = JsArray.of(realm, values);
    array.prototype = prototype;
    return array;
  }

  /** #sec-array.isarray */
  @Builtin(name = "isArray", length = 1)
  static boolean isArray(Realm realm, Object self, Object value) {
    return value instanceof JsObject object && object.isArray(realm);
  }

  /** #sec-array.from */
  @Builtin(name = "from", length = 1)
  static Object from(Realm realm, Object self, Object items, Object mapper, Object thisArg) {
    JsObject function = mapper == UNDEFINED ? null : Calls.callable(realm, mapper);
    JsObject constructor = ArrayResult.unlessDefault(realm, self);
    if (constructor == null
        && items instanceof JsArray array
        && IteratorRecord.iteratesPlainly(realm, array)) {
      return collect(
          realm, ArrayResult.create(realm, null), new IteratorRecord(array), function, thisArg);
    }
    JsObject method = Properties.getMethod(realm, items, Symbol.ITERATOR);
    if (method != null) {
      ArrayResult result = ArrayResult.create(realm, constructor);
      return collect(
          realm, result, IteratorRecord.fromMethod(realm, items, method), function, thisArg);
    }
    ArrayLike source = ArrayLike.of(realm, items);
    ArrayResult result = ArrayResult.create(realm, constructor, source.length);
    for (long i = 0; i < source.length; i++) {
      addMapped(result, source.get(i), function, thisArg);
    }
    return result.finish();
  }

  private static JsObject collect(
      Realm realm,
      ArrayResult result,
      IteratorRecord source,
      @Nullable JsObject mapper,
      Object thisArg) {
    try {
      for (Object value = source.step(realm); value != null; value = source.step(realm)) {
        addMapped(result, value, mapper, thisArg);
      }
    } catch (ThrownValue thrown) {
      source.closeQuietly(realm);
      throw thrown;
    }
    return result.finish();
  }

  private static void addMapped(
      ArrayResult result, Object value, @Nullable JsObject mapper, Object thisArg) {
    result.add(mapper == null ? value : mapper.call(thisArg, value, Numbers.box(result.size())));
  }

  /** #sec-array.fromasync */
  @Builtin(name = "fromAsync", length = 1)
  static Object fromAsync(Realm realm, Object self, Object items, Object mapper, Object thisArg) {
    return AsyncCollector.start(realm, self, items, mapper, thisArg);
  }

  /** #sec-array.of */
  @Builtin(name = "of", length = 0)
  static Object of(Realm realm, Object self, Object... values) {
    ArrayResult result =
        ArrayResult.create(realm, ArrayResult.unlessDefault(realm, self), values.length);
    for (Object value : values) {
      result.add(value);
    }
    return result.finish();
  }

  @Getter("@@species")
  static Object species(Realm realm, Object self) {
    return self;
  }
}
