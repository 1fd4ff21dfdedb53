package org.lambdajs.engine.builtins.binary;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.DataBlock;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;

/** #sec-properties-of-the-sharedarraybuffer-prototype-object */
@Builtins(value = "SharedArrayBuffer.prototype", tag = "SharedArrayBuffer")
@Link(name = "constructor", to = Intrinsic.SHARED_ARRAY_BUFFER)
final class SharedArrayBufferPrototype {
  private SharedArrayBufferPrototype() {}

  @Getter("byteLength")
  static int byteLength(Realm realm, Object self) {
    DataBlock block = BufferKind.SHARED.block(realm, self);
    synchronized (block) {
      return block.length();
    }
  }

  @Getter("maxByteLength")
  static int maxByteLength(Realm realm, Object self) {
    return BufferKind.SHARED.block(realm, self).maxLength();
  }

  @Getter("growable")
  static boolean growable(Realm realm, Object self) {
    return BufferKind.SHARED.block(realm, self).isResizable();
  }

  @Builtin(name = "grow", length = 1)
  static void grow(Realm realm, Object self, Object newLength) {
    BufferKind.SHARED.resize(realm, self, newLength);
  }

  @Builtin(name = "slice", length = 2)
  static Object slice(Realm realm, Object self, Object start, Object end) {
    return BufferKind.SHARED.slice(realm, self, start, end);
  }
}
