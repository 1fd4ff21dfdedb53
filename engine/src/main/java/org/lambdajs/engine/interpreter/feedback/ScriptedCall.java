package org.lambdajs.engine.interpreter.feedback;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.ScriptInstance;
import org.lambdajs.engine.runtime.object.JsArray;

/**
 * One call site's own instance of an array method that is written in the language.
 *
 * @param count how many arguments the calls have that it can stand in for
 */
public record ScriptedCall(BuiltinFunction builtin, Closure closure, int count) {
  /** Null when the built-in has no such form. */
  static @Nullable ScriptedCall of(BuiltinFunction builtin) {
    Realm realm = builtin.realm;
    realm.agent.requireHeadroom();
    FunctionInfo info = realm.agent.services.scriptedBuiltin(builtin.qualifiedName());
    if (info == null) {
      return null;
    }
    FunctionInstance instance = new FunctionInstance(info, ScriptInstance.ofBuiltins(realm));
    return new ScriptedCall(
        builtin, Closure.create(instance, null), info.name().equals("reduce") ? 2 : 1);
  }

  /** Whether the array's methods make plain arrays, so that its species needn't be asked. */
  public static boolean suits(Realm realm, JsArray array) {
    return array.shape == JsArray.ROOT
        && array.isDense()
        && array.prototype == realm.arrayPrototype()
        && realm.isPristine(Intrinsic.ARRAY_PROTOTYPE)
        && realm.isPristine(Intrinsic.ARRAY);
  }

  /** What follows the callback, where the call itself has nothing there. */
  public Object spareArgument() {
    return builtin.realm.intrinsic(Intrinsic.ARRAY);
  }
}
