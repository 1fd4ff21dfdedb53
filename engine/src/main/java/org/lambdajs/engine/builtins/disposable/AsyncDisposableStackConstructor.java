package org.lambdajs.engine.builtins.disposable;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.operation.Resources;

/** #sec-asyncdisposablestack-constructor */
@Builtins("AsyncDisposableStack")
final class AsyncDisposableStackConstructor {
  private AsyncDisposableStackConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget) {
    JsObject target = Calls.requireNew(realm, newTarget, "AsyncDisposableStack");
    JsObject prototype =
        Calls.prototypeFor(realm, target, Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE);
    return new StackObject(prototype, true, new Resources());
  }
}
