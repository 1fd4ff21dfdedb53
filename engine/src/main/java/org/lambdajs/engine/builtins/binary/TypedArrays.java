package org.lambdajs.engine.builtins.binary;

import org.lambdajs.engine.builtins.array.ArrayLike;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.DenseArrays;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Symbol;

/** How the built-ins check, create and fill typed arrays. */
final class TypedArrays {
  private TypedArrays() {}

  static TypedArray require(Realm realm, Object value) {
    if (value instanceof TypedArray array) {
      return array;
    }
    throw realm.typeError(Descriptions.of(value) + " is not a typed array");
  }

  /** #sec-validatetypedarray */
  static TypedArray validate(Realm realm, Object value) {
    TypedArray array = require(realm, value);
    array.checkedLength(realm);
    return array;
  }

  /** Validates the value, and fixes its length for an algorithm that it shares with arrays. */
  static ArrayLike elements(Realm realm, Object value) {
    TypedArray array = require(realm, value);
    return ArrayLike.withoutHoles(realm, array, array.checkedLength(realm));
  }

  /** #sec-typedarraycreatefromctor */
  static TypedArray create(Realm realm, JsObject constructor, long length) {
    TypedArray created = validate(realm, constructor.construct(Numbers.box(length)));
    if (created.length() < length) {
      throw realm.typeError(
          "The constructor made a typed array of fewer than " + length + " elements");
    }
    return created;
  }

  /** #typedarray-species-create */
  static TypedArray createSpecies(Realm realm, TypedArray exemplar, int length) {
    TypedArray created = create(realm, species(realm, exemplar), length);
    requireSameContent(realm, exemplar, created);
    return created;
  }

  static JsObject species(Realm realm, TypedArray exemplar) {
    return Calls.speciesConstructor(realm, exemplar, exemplar.type.constructor);
  }

  /** #sec-typedarray-create-same-type */
  static TypedArray createSameType(Realm realm, TypedArray exemplar, int length) {
    return TypedArray.allocate(
        realm, realm.intrinsic(exemplar.type.prototype), exemplar.type, length);
  }

  static TypedArray duplicate(Realm realm, TypedArray source) {
    TypedArray copy = createSameType(realm, source, source.checkedLength(realm));
    copy(realm, source, copy, 0);
    return copy;
  }

  static void requireSameContent(Realm realm, TypedArray one, TypedArray other) {
    if (one.type.isBigInt() != other.type.isBigInt()) {
      throw realm.typeError(
          "Cannot mix BigInts and numbers: " + one.type.arrayName + " and " + other.type.arrayName);
    }
  }

  /** Copies all of a source that fits, even if the two overlap. */
  static void copy(Realm realm, TypedArray source, TypedArray target, int at) {
    requireSameContent(realm, source, target);
    int length = source.length();
    if (source.type == target.type) {
      int bytes = length * source.type.size;
      realm.agent.chargeAllocation(bytes);
      System.arraycopy(source.bytes(), source.offset, target.bytes(), target.byteIndex(at), bytes);
    } else {
      boolean mayOverlap = source.buffer.block == target.buffer.block;
      assign(realm, mayOverlap ? duplicate(realm, source) : source, length, target, at);
    }
  }

  /** Converts and stores the elements of any array-like object. */
  static void assign(Realm realm, JsObject source, long length, TypedArray target, long at) {
    for (long i = 0; i < length; i++) {
      realm.agent.charge(1);
      target.setOrThrow(realm, at + i, source.get(realm, i));
    }
  }

  /** An array of all that an iterable gives; anything else is taken to be array-like already. */
  static JsObject valuesOf(Realm realm, Object source) {
    if (source instanceof JsArray array
        && IteratorRecord.iteratesPlainly(realm, array)
        && array.isSimple()) {
      return DenseArrays.slice(realm, array, 0, array.length);
    }
    JsObject method = Properties.getMethod(realm, source, Symbol.ITERATOR);
    return method == null
        ? Conversions.toObject(realm, source)
        : JsArray.copyOf(realm, IteratorRecord.fromMethod(realm, source, method).toList(realm));
  }
}
