package org.lambdajs.engine.builtins.generator;

import org.lambdajs.engine.builtins.function.DynamicFunctions;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.FunctionKind;

/** #sec-generatorfunction-constructor */
@Builtins("GeneratorFunction")
final class GeneratorFunctionConstructor {
  private GeneratorFunctionConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.GENERATOR_FUNCTION_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object... arguments) {
    return DynamicFunctions.create(realm, newTarget, FunctionKind.GENERATOR, arguments);
  }
}
