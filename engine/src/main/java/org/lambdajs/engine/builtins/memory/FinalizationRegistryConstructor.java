package org.lambdajs.engine.builtins.memory;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-finalization-registry-constructor */
@Builtins("FinalizationRegistry")
final class FinalizationRegistryConstructor {
  private FinalizationRegistryConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.FINALIZATION_REGISTRY_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object callback) {
    JsObject target = Calls.requireNew(realm, newTarget, "FinalizationRegistry");
    JsObject cleanup = Calls.callable(realm, callback);
    return new FinalizationRegistryObject(
        realm,
        Calls.prototypeFor(realm, target, Intrinsic.FINALIZATION_REGISTRY_PROTOTYPE),
        cleanup);
  }
}
