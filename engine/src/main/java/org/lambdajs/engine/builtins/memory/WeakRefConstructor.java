package org.lambdajs.engine.builtins.memory;

import org.lambdajs.engine.builtins.collection.WeakMapObject;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-weak-ref-constructor */
@Builtins("WeakRef")
final class WeakRefConstructor {
  private WeakRefConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.WEAK_REF_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object referent) {
    JsObject target = Calls.requireNew(realm, newTarget, "WeakRef");
    WeakMapObject.requireWeaklyHoldable(realm, referent, "WeakRef target");
    JsObject prototype = Calls.prototypeFor(realm, target, Intrinsic.WEAK_REF_PROTOTYPE);
    realm.agent.jobs().keepAlive(referent);
    return new WeakRefObject(prototype, referent);
  }
}
