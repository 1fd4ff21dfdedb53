package org.lambdajs.engine.builtins.binary;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ArrayBufferObject;
import org.lambdajs.engine.runtime.binary.DataBlock;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.value.Conversions;

/** #sec-properties-of-the-arraybuffer-prototype-object */
@Builtins(value = "ArrayBuffer.prototype", tag = "ArrayBuffer")
@Link(name = "constructor", to = Intrinsic.ARRAY_BUFFER)
final class ArrayBufferPrototype {
  private ArrayBufferPrototype() {}

  @Getter("byteLength")
  static int byteLength(Realm realm, Object self) {
    return BufferKind.PLAIN.block(realm, self).length();
  }

  @Getter("maxByteLength")
  static int maxByteLength(Realm realm, Object self) {
    return BufferKind.PLAIN.block(realm, self).maxLength();
  }

  @Getter("resizable")
  static boolean resizable(Realm realm, Object self) {
    return BufferKind.PLAIN.block(realm, self).isResizable();
  }

  @Getter("detached")
  static boolean detached(Realm realm, Object self) {
    return BufferKind.PLAIN.block(realm, self).isDetached();
  }

  @Builtin(name = "resize", length = 1)
  static void resize(Realm realm, Object self, Object newLength) {
    BufferKind.PLAIN.resize(realm, self, newLength);
  }

  @Builtin(name = "slice", length = 2)
  static Object slice(Realm realm, Object self, Object start, Object end) {
    return BufferKind.PLAIN.slice(realm, self, start, end);
  }

  @Builtin(name = "transfer", length = 0)
  static Object transfer(Realm realm, Object self, Object newLength) {
    return copyAndDetach(realm, self, newLength, true);
  }

  @Builtin(name = "transferToFixedLength", length = 0)
  static Object transferToFixedLength(Realm realm, Object self, Object newLength) {
    return copyAndDetach(realm, self, newLength, false);
  }

  /** #sec-arraybuffercopyanddetach */
  private static Object copyAndDetach(
      Realm realm, Object self, Object newLength, boolean staysResizable) {
    DataBlock block = BufferKind.PLAIN.block(realm, self);
    long length =
        newLength == UNDEFINED
            ? block.length()
            : Conversions.toIndex(realm, newLength, "array buffer length");
    block.requireAttached(realm);
    int maxLength = DataBlock.FIXED;
    if (staysResizable && block.isResizable()) {
      maxLength = block.maxLength();
      BufferKind.checkWithin(realm, length, maxLength);
    }
    return new ArrayBufferObject(
        realm.intrinsic(Intrinsic.ARRAY_BUFFER_PROTOTYPE),
        block.transfer(realm, length, maxLength));
  }
}
