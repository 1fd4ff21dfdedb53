package org.lambdajs.engine.builtins.function;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.FunctionKind;

/** #sec-function-constructor */
@Builtins("Function")
final class FunctionConstructor {
  private FunctionConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.FUNCTION_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object... sources) {
    return DynamicFunctions.create(realm, newTarget, FunctionKind.ORDINARY, sources);
  }
}
