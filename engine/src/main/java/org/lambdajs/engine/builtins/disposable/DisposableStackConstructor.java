package org.lambdajs.engine.builtins.disposable;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.operation.Resources;

/** #sec-disposablestack-constructor */
@Builtins("DisposableStack")
final class DisposableStackConstructor {
  private DisposableStackConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.DISPOSABLE_STACK_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget) {
    JsObject target = Calls.requireNew(realm, newTarget, "DisposableStack");
    JsObject prototype = Calls.prototypeFor(realm, target, Intrinsic.DISPOSABLE_STACK_PROTOTYPE);
    return new StackObject(prototype, false, new Resources());
  }
}
