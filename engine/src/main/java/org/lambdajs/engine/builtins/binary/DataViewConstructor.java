package org.lambdajs.engine.builtins.binary;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ArrayBufferObject;
import org.lambdajs.engine.runtime.binary.DataBlock;
import org.lambdajs.engine.runtime.binary.DataViewObject;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-dataview-constructor */
@Builtins("DataView")
final class DataViewConstructor {
  private DataViewConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.DATA_VIEW_PROTOTYPE)
  static Object construct(
      Realm realm, Object newTarget, Object source, Object byteOffset, Object byteLength) {
    JsObject target = Calls.requireNew(realm, newTarget, "DataView");
    if (!(source instanceof ArrayBufferObject buffer)) {
      throw realm.typeError(Descriptions.of(source) + " is not an ArrayBuffer");
    }
    DataBlock block = buffer.block;
    long offset = Conversions.toIndex(realm, byteOffset, "DataView offset");
    block.requireAttached(realm);
    long available = block.length() - offset;
    checkFits(realm, 0, available);
    long length = block.isResizable() ? TypedArray.TRACKS_BUFFER : available;
    if (byteLength != UNDEFINED) {
      length = Conversions.toIndex(realm, byteLength, "DataView length");
      checkFits(realm, length, available);
    }
    JsObject prototype = Calls.prototypeFor(realm, target, Intrinsic.DATA_VIEW_PROTOTYPE);
    block.requireAttached(realm);
    checkFits(realm, Math.max(length, 0), block.length() - offset);
    return new DataViewObject(prototype, buffer, (int) offset, (int) length);
  }

  private static void checkFits(Realm realm, long length, long available) {
    if (length > available) {
      throw realm.rangeError("The DataView's offset and length lie outside the buffer");
    }
  }
}
