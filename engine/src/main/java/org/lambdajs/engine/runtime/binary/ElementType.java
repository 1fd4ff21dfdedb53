package org.lambdajs.engine.runtime.binary;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;

/** How a number is kept in bytes. Between the two it is the low bits of a {@code long}. */
public enum ElementType {
  INT8("Int8Array", 1, Intrinsic.INT8_ARRAY, Intrinsic.INT8_ARRAY_PROTOTYPE),
  UINT8("Uint8Array", 1, Intrinsic.UINT8_ARRAY, Intrinsic.UINT8_ARRAY_PROTOTYPE),
  UINT8_CLAMPED(
      "Uint8ClampedArray",
      1,
      Intrinsic.UINT8_CLAMPED_ARRAY,
      Intrinsic.UINT8_CLAMPED_ARRAY_PROTOTYPE),
  INT16("Int16Array", 2, Intrinsic.INT16_ARRAY, Intrinsic.INT16_ARRAY_PROTOTYPE),
  UINT16("Uint16Array", 2, Intrinsic.UINT16_ARRAY, Intrinsic.UINT16_ARRAY_PROTOTYPE),
  INT32("Int32Array", 4, Intrinsic.INT32_ARRAY, Intrinsic.INT32_ARRAY_PROTOTYPE),
  UINT32("Uint32Array", 4, Intrinsic.UINT32_ARRAY, Intrinsic.UINT32_ARRAY_PROTOTYPE),
  FLOAT16("Float16Array", 2, Intrinsic.FLOAT16_ARRAY, Intrinsic.FLOAT16_ARRAY_PROTOTYPE),
  FLOAT32("Float32Array", 4, Intrinsic.FLOAT32_ARRAY, Intrinsic.FLOAT32_ARRAY_PROTOTYPE),
  FLOAT64("Float64Array", 8, Intrinsic.FLOAT64_ARRAY, Intrinsic.FLOAT64_ARRAY_PROTOTYPE),
  BIG_INT64("BigInt64Array", 8, Intrinsic.BIG_INT64_ARRAY, Intrinsic.BIG_INT64_ARRAY_PROTOTYPE),
  BIG_UINT64("BigUint64Array", 8, Intrinsic.BIG_UINT64_ARRAY, Intrinsic.BIG_UINT64_ARRAY_PROTOTYPE);

  static final VarHandle SHORTS = view(short[].class);
  static final VarHandle INTS = view(int[].class);
  static final VarHandle LONGS = view(long[].class);

  public final String arrayName;

  /** In bytes. */
  public final int size;

  public final Intrinsic constructor;
  public final Intrinsic prototype;

  ElementType(String arrayName, int size, Intrinsic constructor, Intrinsic prototype) {
    this.arrayName = arrayName;
    this.size = size;
    this.constructor = constructor;
    this.prototype = prototype;
  }

  private static VarHandle view(Class<?> arrayType) {
    return MethodHandles.byteArrayViewVarHandle(arrayType, ByteOrder.LITTLE_ENDIAN);
  }

  public boolean isBigInt() {
    return this == BIG_INT64 || this == BIG_UINT64;
  }

  public boolean isFloat() {
    return this == FLOAT16 || this == FLOAT32 || this == FLOAT64;
  }

  /** Converts any value, which may run script. */
  public long encode(Realm realm, Object value) {
    return switch (this) {
      case UINT8_CLAMPED -> clamp(Conversions.toNumber(realm, value));
      case FLOAT16 -> Float16.toBits(Conversions.toNumber(realm, value));
      case FLOAT32 -> Float.floatToRawIntBits((float) Conversions.toNumber(realm, value));
      case FLOAT64 -> Double.doubleToRawLongBits(Conversions.toNumber(realm, value));
      case BIG_INT64, BIG_UINT64 -> ((Number) BigInts.toBigInt(realm, value)).longValue();
      default -> Conversions.toInt32(realm, value);
    };
  }

  /** #sec-touint8clamp */
  public static int clamp(double value) {
    return (int) Math.rint(Math.max(0, Math.min(255, value)));
  }

  public Object decode(long bits) {
    return switch (this) {
      case INT8 -> Integer.valueOf((byte) bits);
      case UINT8, UINT8_CLAMPED -> Integer.valueOf((int) bits & 0xFF);
      case INT16 -> Integer.valueOf((short) bits);
      case UINT16 -> Integer.valueOf((int) bits & 0xFFFF);
      case INT32 -> Integer.valueOf((int) bits);
      case UINT32 -> Numbers.box(bits & 0xFFFF_FFFFL);
      case FLOAT16 -> Numbers.box(Float16.fromBits((int) bits));
      case FLOAT32 -> Numbers.box(Numbers.canonical(Float.intBitsToFloat((int) bits)));
      case FLOAT64 -> Numbers.box(Numbers.canonical(Double.longBitsToDouble(bits)));
      case BIG_INT64 -> Long.valueOf(bits);
      case BIG_UINT64 -> unsignedBigInt(bits);
    };
  }

  private static Object unsignedBigInt(long bits) {
    return bits >= 0
        ? (Object) bits
        : BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(Long.SIZE - 1);
  }

  /** Little-endian, and extended by its sign. */
  public long read(byte[] bytes, int at) {
    return switch (size) {
      case Byte.BYTES -> bytes[at];
      case Short.BYTES -> (short) SHORTS.get(bytes, at);
      case Integer.BYTES -> (int) INTS.get(bytes, at);
      default -> (long) LONGS.get(bytes, at);
    };
  }

  public void write(byte[] bytes, int at, long bits) {
    switch (size) {
      case Byte.BYTES -> bytes[at] = (byte) bits;
      case Short.BYTES -> SHORTS.set(bytes, at, (short) bits);
      case Integer.BYTES -> INTS.set(bytes, at, (int) bits);
      default -> LONGS.set(bytes, at, bits);
    }
  }

  /** The same element in the other byte order. */
  public long swapBytes(long bits) {
    return Long.reverseBytes(bits) >> (Long.SIZE - size * Byte.SIZE);
  }
}
