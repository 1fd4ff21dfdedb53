package org.lambdajs.engine.builtins.bool;

import static org.lambdajs.engine.runtime.value.Conversions.toBoolean;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PrimitiveObject;

/** #sec-boolean-constructor */
@Builtins("Boolean")
final class BooleanConstructor {
  private BooleanConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.BOOLEAN_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object value) {
    Object truth = toBoolean(value);
    return newTarget instanceof JsObject target
        ? new PrimitiveObject(Calls.prototypeFor(realm, target, Intrinsic.BOOLEAN_PROTOTYPE), truth)
        : truth;
  }
}
