package org.lambdajs.engine.builtins.binary;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.DataViewObject;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.builtin.Getter;

/** #sec-arraybuffer-constructor */
@Builtins("ArrayBuffer")
final class ArrayBufferConstructor {
  private ArrayBufferConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.ARRAY_BUFFER_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object length, Object options) {
    return BufferKind.PLAIN.construct(realm, newTarget, length, options);
  }

  @Builtin(name = "isView", length = 1)
  static boolean isView(Realm realm, Object self, Object value) {
    return value instanceof TypedArray || value instanceof DataViewObject;
  }

  @Getter("@@species")
  static Object species(Realm realm, Object self) {
    return self;
  }
}
