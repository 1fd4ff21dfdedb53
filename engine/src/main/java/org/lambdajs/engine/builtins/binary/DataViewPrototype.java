package org.lambdajs.engine.builtins.binary;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.DataViewObject;
import org.lambdajs.engine.runtime.binary.ElementType;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-properties-of-the-dataview-prototype-object */
@Builtins(value = "DataView.prototype", tag = "DataView")
@Link(name = "constructor", to = Intrinsic.DATA_VIEW)
final class DataViewPrototype {
  private DataViewPrototype() {}

  private static DataViewObject view(Realm realm, Object self) {
    if (self instanceof DataViewObject view) {
      return view;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a DataView");
  }

  /** #sec-getviewvalue */
  private static Object read(
      Realm realm, Object self, Object offset, Object littleEndian, ElementType type) {
    DataViewObject view = view(realm, self);
    int at = locate(realm, view, Conversions.toIndex(realm, offset, "DataView offset"), type);
    long bits = type.read(view.buffer.block.bytes(), at);
    return type.decode(Conversions.toBoolean(littleEndian) ? bits : type.swapBytes(bits));
  }

  /** #sec-setviewvalue */
  private static void write(
      Realm realm,
      Object self,
      Object offset,
      Object value,
      Object littleEndian,
      ElementType type) {
    DataViewObject view = view(realm, self);
    long index = Conversions.toIndex(realm, offset, "DataView offset");
    long bits = type.encode(realm, value);
    int at = locate(realm, view, index, type);
    type.write(
        view.buffer.block.bytes(),
        at,
        Conversions.toBoolean(littleEndian) ? bits : type.swapBytes(bits));
  }

  private static int locate(Realm realm, DataViewObject view, long index, ElementType type) {
    if (index + type.size > view.checkedLength(realm)) {
      throw realm.rangeError("Offset " + index + " is outside the bounds of the DataView");
    }
    return view.offset + (int) index;
  }

  @Getter("buffer")
  static Object buffer(Realm realm, Object self) {
    return view(realm, self).buffer;
  }

  @Getter("byteLength")
  static int byteLength(Realm realm, Object self) {
    return view(realm, self).checkedLength(realm);
  }

  @Getter("byteOffset")
  static int byteOffset(Realm realm, Object self) {
    DataViewObject view = view(realm, self);
    view.checkedLength(realm);
    return view.offset;
  }

  @Builtin(name = "getInt8", length = 1)
  static Object getInt8(Realm realm, Object self, Object offset) {
    return read(realm, self, offset, true, ElementType.INT8);
  }

  @Builtin(name = "setInt8", length = 2)
  static void setInt8(Realm realm, Object self, Object offset, Object value) {
    write(realm, self, offset, value, true, ElementType.INT8);
  }

  @Builtin(name = "getUint8", length = 1)
  static Object getUint8(Realm realm, Object self, Object offset) {
    return read(realm, self, offset, true, ElementType.UINT8);
  }

  @Builtin(name = "setUint8", length = 2)
  static void setUint8(Realm realm, Object self, Object offset, Object value) {
    write(realm, self, offset, value, true, ElementType.UINT8);
  }

  @Builtin(name = "getInt16", length = 1)
  static Object getInt16(Realm realm, Object self, Object offset, Object littleEndian) {
    return read(realm, self, offset, littleEndian, ElementType.INT16);
  }

  @Builtin(name = "setInt16", length = 2)
  static void setInt16(Realm realm, Object self, Object offset, Object value, Object littleEndian) {
    write(realm, self, offset, value, littleEndian, ElementType.INT16);
  }

  @Builtin(name = "getUint16", length = 1)
  static Object getUint16(Realm realm, Object self, Object offset, Object littleEndian) {
    return read(realm, self, offset, littleEndian, ElementType.UINT16);
  }

  @Builtin(name = "setUint16", length = 2)
  static void setUint16(
      Realm realm, Object self, Object offset, Object value, Object littleEndian) {
    write(realm, self, offset, value, littleEndian, ElementType.UINT16);
  }

  @Builtin(name = "getInt32", length = 1)
  static Object getInt32(Realm realm, Object self, Object offset, Object littleEndian) {
    return read(realm, self, offset, littleEndian, ElementType.INT32);
  }

  @Builtin(name = "setInt32", length = 2)
  static void setInt32(Realm realm, Object self, Object offset, Object value, Object littleEndian) {
    write(realm, self, offset, value, littleEndian, ElementType.INT32);
  }

  @Builtin(name = "getUint32", length = 1)
  static Object getUint32(Realm realm, Object self, Object offset, Object littleEndian) {
    return read(realm, self, offset, littleEndian, ElementType.UINT32);
  }

  @Builtin(name = "setUint32", length = 2)
  static void setUint32(
      Realm realm, Object self, Object offset, Object value, Object littleEndian) {
    write(realm, self, offset, value, littleEndian, ElementType.UINT32);
  }

  @Builtin(name = "getFloat16", length = 1)
  static Object getFloat16(Realm realm, Object self, Object offset, Object littleEndian) {
    return read(realm, self, offset, littleEndian, ElementType.FLOAT16);
  }

  @Builtin(name = "setFloat16", length = 2)
  static void setFloat16(
      Realm realm, Object self, Object offset, Object value, Object littleEndian) {
    write(realm, self, offset, value, littleEndian, ElementType.FLOAT16);
  }

  @Builtin(name = "getFloat32", length = 1)
  static Object getFloat32(Realm realm, Object self, Object offset, Object littleEndian) {
    return read(realm, self, offset, littleEndian, ElementType.FLOAT32);
  }

  @Builtin(name = "setFloat32", length = 2)
  static void setFloat32(
      Realm realm, Object self, Object offset, Object value, Object littleEndian) {
    write(realm, self, offset, value, littleEndian, ElementType.FLOAT32);
  }

  @Builtin(name = "getFloat64", length = 1)
  static Object getFloat64(Realm realm, Object self, Object offset, Object littleEndian) {
    return read(realm, self, offset, littleEndian, ElementType.FLOAT64);
  }

  @Builtin(name = "setFloat64", length = 2)
  static void setFloat64(
      Realm realm, Object self, Object offset, Object value, Object littleEndian) {
    write(realm, self, offset, value, littleEndian, ElementType.FLOAT64);
  }

  @Builtin(name = "getBigInt64", length = 1)
  static Object getBigInt64(Realm realm, Object self, Object offset, Object littleEndian) {
    return read(realm, self, offset, littleEndian, ElementType.BIG_INT64);
  }

  @Builtin(name = "setBigInt64", length = 2)
  static void setBigInt64(
      Realm realm, Object self, Object offset, Object value, Object littleEndian) {
    write(realm, self, offset, value, littleEndian, ElementType.BIG_INT64);
  }

  @Builtin(name = "getBigUint64", length = 1)
  static Object getBigUint64(Realm realm, Object self, Object offset, Object littleEndian) {
    return read(realm, self, offset, littleEndian, ElementType.BIG_UINT64);
  }

  @Builtin(name = "setBigUint64", length = 2)
  static void setBigUint64(
      Realm realm, Object self, Object offset, Object value, Object littleEndian) {
    write(realm, self, offset, value, littleEndian, ElementType.BIG_UINT64);
  }
}
