package org.lambdajs.engine.builtins.binary;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.builtins.array.ArrayFamily;
import org.lambdajs.engine.builtins.array.ArrayIterator;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.builtin.Value;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Conversions;

/**
 * The accessors and iterators of typed arrays, and the methods that make one of the same species.
 */
@Builtins("TypedArray.prototype")
@Link(name = "constructor", to = Intrinsic.TYPED_ARRAY)
final class TypedArrayPrototype {
  private TypedArrayPrototype() {}

  @Getter("buffer")
  static Object buffer(Realm realm, Object self) {
    return TypedArrays.require(realm, self).buffer;
  }

  @Getter("byteLength")
  static int byteLength(Realm realm, Object self) {
    TypedArray array = TypedArrays.require(realm, self);
    return array.length() * array.type.size;
  }

  @Getter("byteOffset")
  static int byteOffset(Realm realm, Object self) {
    TypedArray array = TypedArrays.require(realm, self);
    return array.isOutOfBounds() ? 0 : array.offset;
  }

  @Getter("length")
  static int length(Realm realm, Object self) {
    return TypedArrays.require(realm, self).length();
  }

  @Getter("@@toStringTag")
  static Object tag(Realm realm, Object self) {
    return self instanceof TypedArray array ? array.type.arrayName : UNDEFINED;
  }

  @Value(name = "toString", attributes = Attributes.HIDDEN)
  static Object toText(Realm realm) {
    return ArrayFamily.toStringFunction(realm);
  }

  @Builtin(name = "keys", length = 0)
  static Object keys(Realm realm, Object self) {
    return new ArrayIterator(realm, TypedArrays.validate(realm, self), ArrayIterator.Kind.KEYS);
  }

  @Builtin(name = "values", length = 0, aliases = "@@iterator")
  static Object values(Realm realm, Object self) {
    return new ArrayIterator(realm, TypedArrays.validate(realm, self), ArrayIterator.Kind.VALUES);
  }

  @Builtin(name = "entries", length = 0)
  static Object entries(Realm realm, Object self) {
    return new ArrayIterator(realm, TypedArrays.validate(realm, self), ArrayIterator.Kind.ENTRIES);
  }

  /** #sec-%typedarray%.prototype.map */
  @Builtin(name = "map", length = 1)
  static Object map(Realm realm, Object self, Object mapper, Object thisArg) {
    TypedArray array = TypedArrays.require(realm, self);
    int length = array.checkedLength(realm);
    JsObject function = Calls.callable(realm, mapper);
    TypedArray result = TypedArrays.createSpecies(realm, array, length);
    for (int i = 0; i < length; i++) {
      realm.agent.charge(1);
      result.setOrThrow(realm, i, function.call(thisArg, array.get(realm, i), i, array));
    }
    return result;
  }

  /** #sec-%typedarray%.prototype.filter */
  @Builtin(name = "filter", length = 1)
  static Object filter(Realm realm, Object self, Object predicate, Object thisArg) {
    TypedArray array = TypedArrays.require(realm, self);
    int length = array.checkedLength(realm);
    JsObject function = Calls.callable(realm, predicate);
    JsArray kept = JsArray.empty(realm);
    for (int i = 0; i < length; i++) {
      realm.agent.charge(1);
      Object element = array.get(realm, i);
      if (Conversions.toBoolean(function.call(thisArg, element, i, array))) {
        kept.append(realm, element);
      }
    }
    TypedArray result = TypedArrays.createSpecies(realm, array, kept.length);
    TypedArrays.assign(realm, kept, kept.length, result, 0);
    return result;
  }

  /** #sec-%typedarray%.prototype.slice */
  @Builtin(name = "slice", length = 2)
  static Object slice(Realm realm, Object self, Object start, Object end) {
    TypedArray array = TypedArrays.require(realm, self);
    int length = array.checkedLength(realm);
    int from = (int) Conversions.toRelativeIndex(realm, start, length, 0);
    int to = (int) Conversions.toRelativeIndex(realm, end, length, length);
    TypedArray result = TypedArrays.createSpecies(realm, array, Math.max(to - from, 0));
    int count = to > from ? Math.min(to, array.checkedLength(realm)) - from : 0;
    realm.agent.charge(Math.max(count, 0));
    if (count > 0 && result.type == array.type && result.buffer.block != array.buffer.block) {
      System.arraycopy(
          array.bytes(),
          array.byteIndex(from),
          result.bytes(),
          result.offset,
          count * array.type.size);
      return result;
    }
    // Within one buffer the copy goes forwards, and may read what it has just written.
    for (int i = 0; i < count; i++) {
      if (result.type == array.type) {
        result.setBits(i, array.getBits(from + i));
      } else {
        result.setOrThrow(realm, i, array.get(realm, from + i));
      }
    }
    return result;
  }

  /** #sec-%typedarray%.prototype.subarray */
  @Builtin(name = "subarray", length = 2)
  static Object subarray(Realm realm, Object self, Object start, Object end) {
    TypedArray array = TypedArrays.require(realm, self);
    int length = array.length();
    int from = (int) Conversions.toRelativeIndex(realm, start, length, 0);
    int to = (int) Conversions.toRelativeIndex(realm, end, length, length);
    JsObject species = TypedArrays.species(realm, array);
    JsObject created =
        array.tracksBuffer() && end == UNDEFINED
            ? species.construct(array.buffer, array.byteIndex(from))
            : species.construct(array.buffer, array.byteIndex(from), Math.max(to - from, 0));
    TypedArrays.requireSameContent(realm, array, TypedArrays.validate(realm, created));
    return created;
  }
}
