package org.lambdajs.engine.builtins.binary;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.builtin.Getter;

/** #sec-sharedarraybuffer-constructor */
@Builtins("SharedArrayBuffer")
final class SharedArrayBufferConstructor {
  private SharedArrayBufferConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object length, Object options) {
    return BufferKind.SHARED.construct(realm, newTarget, length, options);
  }

  @Getter("@@species")
  static Object species(Realm realm, Object self) {
    return self;
  }
}
