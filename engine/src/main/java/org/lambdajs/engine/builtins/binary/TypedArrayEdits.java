package org.lambdajs.engine.builtins.binary;

import java.util.Arrays;
import org.lambdajs.engine.builtins.array.Sorter;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;

/** The methods that change a typed array, or a copy of it. */
@Builtins("TypedArray.prototype")
final class TypedArrayEdits {
  private TypedArrayEdits() {}

  /** #sec-%typedarray%.prototype.set */
  @Builtin(name = "set", length = 1)
  static void set(Realm realm, Object self, Object source, Object offset) {
    TypedArray target = TypedArrays.require(realm, self);
    double at = Conversions.toIntegerOrInfinity(realm, offset);
    if (at < 0) {
      throw realm.rangeError("The offset cannot be negative");
    }
    double room = target.checkedLength(realm) - at;
    JsObject values = Conversions.toObject(realm, source);
    long length =
        values instanceof TypedArray typed
            ? typed.checkedLength(realm)
            : Properties.lengthOfArrayLike(realm, values);
    if ((double) length > room) {
      throw realm.rangeError("The source's " + length + " elements do not fit at that offset");
    }
    if (values instanceof TypedArray typed) {
      TypedArrays.copy(realm, typed, target, (int) at);
    } else {
      TypedArrays.assign(realm, values, length, target, (long) at);
    }
  }

  /** #sec-%typedarray%.prototype.fill */
  @Builtin(name = "fill", length = 1)
  static Object fill(Realm realm, Object self, Object value, Object start, Object end) {
    TypedArray array = TypedArrays.require(realm, self);
    int length = array.checkedLength(realm);
    long bits = array.type.encode(realm, value);
    int from = (int) Conversions.toRelativeIndex(realm, start, length, 0);
    int to = (int) Conversions.toRelativeIndex(realm, end, length, length);
    to = Math.min(to, array.checkedLength(realm));
    if (from >= to) {
      return array;
    }
    realm.agent.charge(to - from);
    if (bits == 0 || array.type.size == 1) {
      Arrays.fill(array.bytes(), array.byteIndex(from), array.byteIndex(to), (byte) bits);
    } else {
      for (int i = from; i < to; i++) {
        array.setBits(i, bits);
      }
    }
    return array;
  }

  /** #sec-%typedarray%.prototype.copywithin */
  @Builtin(name = "copyWithin", length = 2)
  static Object copyWithin(Realm realm, Object self, Object target, Object start, Object end) {
    TypedArray array = TypedArrays.require(realm, self);
    int length = array.checkedLength(realm);
    int to = (int) Conversions.toRelativeIndex(realm, target, length, 0);
    int from = (int) Conversions.toRelativeIndex(realm, start, length, 0);
    int count =
        Math.min((int) Conversions.toRelativeIndex(realm, end, length, length) - from, length - to);
    if (count > 0) {
      count = Math.min(count, array.checkedLength(realm) - Math.max(from, to));
    }
    if (count > 0) {
      int bytes = count * array.type.size;
      realm.agent.chargeAllocation(bytes);
      System.arraycopy(
          array.bytes(), array.byteIndex(from), array.bytes(), array.byteIndex(to), bytes);
    }
    return array;
  }

  @Builtin(name = "reverse", length = 0)
  static Object reverse(Realm realm, Object self) {
    TypedArray array = TypedArrays.validate(realm, self);
    realm.agent.chargeUnstoppable(array.length());
    for (int low = 0, high = array.length() - 1; low < high; low++, high--) {
      long first = array.getBits(low);
      array.setBits(low, array.getBits(high));
      array.setBits(high, first);
    }
    return array;
  }

  @Builtin(name = "toReversed", length = 0)
  static Object toReversed(Realm realm, Object self) {
    return reverse(realm, TypedArrays.duplicate(realm, TypedArrays.require(realm, self)));
  }

  /** #sec-%typedarray%.prototype.sort */
  @Builtin(name = "sort", length = 1)
  static Object sort(Realm realm, Object self, Object comparator) {
    JsObject function = Sorter.comparator(realm, comparator);
    TypedArray array = TypedArrays.validate(realm, self);
    if (function == null) {
      NumericSort.sort(realm, array);
      return array;
    }
    Object[] sorted = Sorter.sortedElements(TypedArrays.elements(realm, array), function, false);
    for (int i = 0; i < sorted.length; i++) {
      array.setOrThrow(realm, i, sorted[i]);
    }
    return array;
  }

  @Builtin(name = "toSorted", length = 1)
  static Object toSorted(Realm realm, Object self, Object comparator) {
    return sort(realm, TypedArrays.duplicate(realm, TypedArrays.require(realm, self)), comparator);
  }

  /** #sec-%typedarray%.prototype.with */
  @Builtin(name = "with", length = 2)
  static Object with(Realm realm, Object self, Object index, Object value) {
    TypedArray array = TypedArrays.require(realm, self);
    int length = array.checkedLength(realm);
    long position = TypedArrays.elements(realm, array).resolve(index);
    Object converted = array.type.decode(array.type.encode(realm, value));
    if (position < 0 || position >= array.length()) {
      throw realm.rangeError(
          "Invalid index "
              + Descriptions.of(index)
              + " for a typed array of length "
              + array.length());
    }
    TypedArray result = TypedArrays.createSameType(realm, array, length);
    realm.agent.charge(length);
    for (int i = 0; i < length; i++) {
      result.setOrThrow(realm, i, i == position ? converted : array.get(realm, i));
    }
    return result;
  }
}
