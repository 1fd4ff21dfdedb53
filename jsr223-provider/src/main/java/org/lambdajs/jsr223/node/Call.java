package org.lambdajs.jsr223.node;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;

/**
 * One call of a primitive. A script can change the built-ins that the library uses, so no argument
 * is trusted.
 */
record Call(Realm realm, Object[] arguments) {
  /** About how many bytes can be copied or scanned in one unit of work. */
  static final int BYTES_PER_UNIT = 16;

  Object value(int index) {
    return index < arguments.length ? arguments[index] : UNDEFINED;
  }

  boolean has(int index) {
    return value(index) != UNDEFINED;
  }

  String text(int index) {
    return Conversions.toStr(realm, value(index));
  }

  int integer(int index) {
    return Conversions.toInt32(realm, value(index));
  }

  boolean flag(int index) {
    return Conversions.toBoolean(value(index));
  }

  JsObject function(int index) {
    return Calls.callable(realm, value(index));
  }

  /** The bytes of a typed array, in place. Reading them once is paid for. */
  ByteBuffer view(int index) {
    ByteBuffer view = unpaidView(index);
    realm.agent.charge(view.remaining() / BYTES_PER_UNIT);
    return view;
  }

  ByteBuffer unpaidView(int index) {
    if (!(value(index) instanceof TypedArray array)) {
      throw realm.typeError("Expected bytes, not " + Descriptions.of(value(index)));
    }
    int size = array.length() * array.type.size;
    return size == 0
        ? ByteBuffer.allocate(0)
        : ByteBuffer.wrap(array.bytes(), array.offset, size).slice();
  }

  /** A copy of the bytes of a typed array. */
  byte[] bytes(int index) {
    ByteBuffer view = view(index);
    realm.agent.chargeAllocation(view.remaining());
    return Arrays.copyOfRange(view.array(), view.arrayOffset(), view.arrayOffset() + view.limit());
  }

  /** A {@code Uint8Array} of bytes that are paid for already, or few. */
  TypedArray wrap(byte[] bytes) {
    realm.agent.chargeAllocation(2 * Footprint.BUILT_IN);
    return TypedArray.wrap(realm, bytes);
  }

  ThrownValue error(String code, String message) {
    ThrownValue error = realm.error(Intrinsic.ERROR_PROTOTYPE, message);
    ((JsObject) error.value()).putOwn("code", code, Attributes.ALL);
    return error;
  }
}
