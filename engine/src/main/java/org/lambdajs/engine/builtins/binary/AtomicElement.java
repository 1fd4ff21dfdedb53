package org.lambdajs.engine.builtins.binary;

import java.util.function.LongBinaryOperator;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.DataBlock;
import org.lambdajs.engine.runtime.binary.ElementType;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.value.Conversions;

/**
 * One element that {@code Atomics} works on. Each access holds the monitor of the block, because
 * the JDK has no atomic access to the narrower types in a {@code byte[]}, and since 22 to none.
 */
final class AtomicElement {
  private final Realm realm;
  final TypedArray array;
  final DataBlock block;
  private final int index;

  /** #sec-validateatomicaccess */
  AtomicElement(Realm realm, TypedArray array, Object position) {
    int length = array.length();
    long requested = Conversions.toIndex(realm, position, "atomic access index");
    checkIndex(realm, requested, length);
    this.realm = realm;
    this.array = array;
    this.block = array.buffer.block;
    this.index = (int) requested;
  }

  static AtomicElement of(Realm realm, Object value, Object position) {
    TypedArray array = TypedArrays.validate(realm, value);
    if (array.type.isFloat() || array.type == ElementType.UINT8_CLAMPED) {
      throw realm.typeError("Atomics need an array of integers, not a " + array.type.arrayName);
    }
    return new AtomicElement(realm, array, position);
  }

  /** An array that can be waited on, if its buffer is shared. */
  static TypedArray waitable(Realm realm, Object value) {
    TypedArray array = TypedArrays.validate(realm, value);
    if (array.type != ElementType.INT32 && array.type != ElementType.BIG_INT64) {
      throw realm.typeError("Waiting and notifying need an Int32Array or a BigInt64Array");
    }
    return array;
  }

  private static void checkIndex(Realm realm, long index, int length) {
    if (index >= length) {
      throw realm.rangeError("Index " + index + " is outside a typed array of length " + length);
    }
  }

  int byteIndex() {
    return array.byteIndex(index);
  }

  /** Converts a value to the form in which the element would be read back. */
  long encode(Object value) {
    int unused = Long.SIZE - array.type.size * Byte.SIZE;
    return (array.type.encode(realm, value) << unused) >> unused;
  }

  /** The caller holds the block's monitor. */
  long bits() {
    checkIndex(realm, index, array.checkedLength(realm));
    return array.getBits(index);
  }

  Object load() {
    synchronized (block) {
      return array.type.decode(bits());
    }
  }

  /**
   * Stores what the operation makes of the old bits and the operand's, and returns the old value.
   */
  Object update(Object operand, LongBinaryOperator operation) {
    long operandBits = encode(operand);
    synchronized (block) {
      long old = bits();
      array.setBits(index, operation.applyAsLong(old, operandBits));
      return array.type.decode(old);
    }
  }
}
