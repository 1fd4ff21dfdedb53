package org.lambdajs.engine.runtime.binary;

import org.lambdajs.engine.runtime.value.Numbers;

/** Elements at a byte index, for compiled code, which has checked the array's type and length. */
public final class TypedBytes {
  private TypedBytes() {}

  public static int getInt16(byte[] bytes, int at) {
    return (short) ElementType.SHORTS.get(bytes, at);
  }

  public static int getUint16(byte[] bytes, int at) {
    return (short) ElementType.SHORTS.get(bytes, at) & 0xFFFF;
  }

  public static int getInt32(byte[] bytes, int at) {
    return (int) ElementType.INTS.get(bytes, at);
  }

  public static double getFloat32(byte[] bytes, int at) {
    return Numbers.canonical(Float.intBitsToFloat((int) ElementType.INTS.get(bytes, at)));
  }

  public static double getFloat64(byte[] bytes, int at) {
    return Numbers.canonical(Double.longBitsToDouble((long) ElementType.LONGS.get(bytes, at)));
  }

  public static void setInt16(byte[] bytes, int at, int value) {
    ElementType.SHORTS.set(bytes, at, (short) value);
  }

  public static void setInt32(byte[] bytes, int at, int value) {
    ElementType.INTS.set(bytes, at, value);
  }

  public static void setFloat32(byte[] bytes, int at, double value) {
    ElementType.INTS.set(bytes, at, Float.floatToRawIntBits((float) value));
  }

  public static void setFloat64(byte[] bytes, int at, double value) {
    ElementType.LONGS.set(bytes, at, Double.doubleToRawLongBits(value));
  }
}
