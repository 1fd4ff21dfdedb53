package org.lambdajs.engine.builtins.collection;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-weakmap-constructor */
@Builtins("WeakMap")
final class WeakMapConstructor {
  private WeakMapConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.WEAK_MAP_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object iterable) {
    JsObject target = Calls.requireNew(realm, newTarget, "WeakMap");
    JsObject map =
        new WeakMapObject(Calls.prototypeFor(realm, target, Intrinsic.WEAK_MAP_PROTOTYPE));
    return InitialContents.addEntries(realm, map, iterable);
  }
}
