package org.lambdajs.engine.builtins.collection;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-weakset-constructor */
@Builtins("WeakSet")
final class WeakSetConstructor {
  private WeakSetConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.WEAK_SET_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object iterable) {
    JsObject target = Calls.requireNew(realm, newTarget, "WeakSet");
    JsObject set =
        new WeakSetObject(Calls.prototypeFor(realm, target, Intrinsic.WEAK_SET_PROTOTYPE));
    return InitialContents.addValues(realm, set, iterable);
  }
}
