package org.lambdajs.engine.builtins.function;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;

import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.function.ScriptInstance;
import org.lambdajs.engine.runtime.object.JsObject;

/** Makes functions from source text, for {@code Function} and its async and generator siblings. */
public final class DynamicFunctions {
  private static final String FILE_NAME = "<function>";

  private DynamicFunctions() {}

  /** #sec-createdynamicfunction; the last argument is the body and the others are parameters. */
  public static JsObject create(
      Realm realm, Object newTarget, FunctionKind kind, Object[] arguments) {
    TextBuilder parameters = new TextBuilder(realm);
    for (int i = 0; i < arguments.length - 1; i++) {
      String parameter = toStr(realm, arguments[i]);

      parameters.append(i == 0 ? "" : ",").append(parameter);
    }
    String body = arguments.length == 0 ? "" : toStr(realm, arguments[arguments.length - 1]);
    FunctionInfo info =
        realm.agent.services.compileFunction(realm, kind, parameters.toString(), body);
    Closure function =
        Closure.create(new FunctionInstance(info, new ScriptInstance(realm, FILE_NAME)), null);
    if (newTarget instanceof JsObject target) {
      function.prototype = Calls.prototypeFor(realm, target, kind.functionPrototype());
    }
    return function;
  }
}
