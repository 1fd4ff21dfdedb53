package org.lambdajs.engine.builtins.function;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;

/** #sec-%throwtypeerror% */
final class RestrictedAccessor extends NativeFunction {
  private RestrictedAccessor(Realm realm) {
    super(realm, "", 0);
  }

  static JsObject create(Realm realm) {
    JsObject function = new RestrictedAccessor(realm);
    Properties.setIntegrityLevel(realm, function, true);
    return function;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    // Old libraries read f.caller and f.arguments, which browsers allow on sloppy functions.
    if (self instanceof Closure function
        && function.info().kind() == FunctionKind.ORDINARY
        && !function.info().isStrict()) {
      return UNDEFINED;
    }
    throw realm.typeError(
        "'caller', 'callee' and 'arguments' are not available on strict functions or their arguments objects");
  }

  @Override
  public Recipe recipe(Capture capture) {
    return capture.intrinsic(this);
  }
}
