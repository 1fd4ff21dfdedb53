package org.lambdajs.engine.builtins.array;

import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.DenseArrays;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Symbol;

/** An array, or whatever a constructor made in its place, that a method fills from the start. */
final class ArrayResult {
  private final Realm realm;
  final JsObject object;
  private long next;

  private ArrayResult(Realm realm, JsObject object) {
    this.realm = realm;
    this.object = realm.agent.pin(object);
  }

  /** From the constructor, or a plain array for null. */
  static ArrayResult create(Realm realm, @Nullable JsObject constructor, long length) {
    return new ArrayResult(
        realm,
        constructor == null
            ? JsArray.withLength(realm, realm.arrayPrototype(), length)
            : constructor.construct(Numbers.box(length)));
  }

  /** As above, but tells the constructor no length. */
  static ArrayResult create(Realm realm, @Nullable JsObject constructor) {
    return new ArrayResult(
        realm, constructor == null ? JsArray.empty(realm) : constructor.construct());
  }

  /** #sec-arrayspeciescreate */
  static ArrayResult ofSpecies(Realm realm, JsObject original, long length) {
    return create(realm, species(realm, original), length);
  }

  /** The constructor of arrays derived from the original; null for the realm's own. */
  static @Nullable JsObject species(Realm realm, JsObject original) {
    boolean plain =
        original.shape == JsArray.ROOT
            && original.prototype == realm.arrayPrototype()
            && realm.isPristine(Intrinsic.ARRAY_PROTOTYPE)
            && realm.isPristine(Intrinsic.ARRAY);
    if (plain || !original.isArray(realm)) {
      return null;
    }
    Object constructor = original.get(realm, "constructor");
    if (constructor instanceof JsObject holder) {
      if (BuiltinFunction.is(holder, "Array") && Calls.realmOf(realm, holder) != realm) {
        return null;
      }
      constructor = holder.get(realm, Symbol.SPECIES);
      if (constructor == NULL) {
        return null;
      }
    }
    return constructor == UNDEFINED
        ? null
        : unlessDefault(realm, Calls.constructor(realm, constructor));
  }

  /** The constructor for a static method's {@code this}; null for the realm's own, or for none. */
  static @Nullable JsObject unlessDefault(Realm realm, Object self) {
    return Calls.isConstructor(self) && self != realm.intrinsic(Intrinsic.ARRAY)
        ? (JsObject) self
        : null;
  }

  long size() {
    return next;
  }

  /** Defines the next element, or leaves a hole for null. */
  void add(@Nullable Object value) {
    long index = next++;
    if (value == null) {
      return;
    }
    if (!(object instanceof JsArray array
        && index <= Integer.MAX_VALUE
        && array.putDense(realm, (int) index, value))) {
      Properties.createOrThrow(realm, object, Keys.of(index), value);
    }
  }

  void addAll(ArrayLike source) {
    JsArray dense = source.dense(0);
    if (dense != null
        && object instanceof JsArray target
        && DenseArrays.accepts(target, next, dense.length)) {
      DenseArrays.appendAll(realm, target, dense);
      next = target.length;
      return;
    }
    for (long i = 0; i < source.length; i++) {
      add(source.find(i));
    }
  }

  /** Sets the length to what was added. */
  JsObject finish() {
    if (!(object instanceof JsArray array && array.isDense() && array.length == next)) {
      object.setOrThrow(realm, "length", Numbers.box(next));
    }
    return object;
  }

  static void checkLength(Realm realm, long length) {
    if (length > Numbers.MAX_SAFE_INTEGER) {
      throw realm.typeError("An array-like object cannot be longer than 2**53 - 1");
    }
  }
}
