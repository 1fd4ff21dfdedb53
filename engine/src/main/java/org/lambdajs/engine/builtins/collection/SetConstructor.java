package org.lambdajs.engine.builtins.collection;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-set-constructor */
@Builtins("Set")
final class SetConstructor {
  private SetConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.SET_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object iterable) {
    JsObject target = Calls.requireNew(realm, newTarget, "Set");
    JsObject set = new SetObject(Calls.prototypeFor(realm, target, Intrinsic.SET_PROTOTYPE));
    return InitialContents.addValues(realm, set, iterable);
  }

  @Getter("@@species")
  static Object species(Realm realm, Object self) {
    return self;
  }
}
