package org.lambdajs.engine.runtime.operation;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.Scope;
import org.lambdajs.engine.runtime.function.ScriptInstance;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;

/** Names that are looked up at run time, because of {@code with} or a direct eval. */
public final class DynamicScopes {
  private DynamicScopes() {}

  /** Gives the object if it has the name and does not hide it, else null. */
  public static @Nullable JsObject find(Realm realm, JsObject object, Object name) {
    if (!object.hasProperty(realm, name)) {
      return null;
    }
    boolean hidden =
        object.get(realm, Symbol.UNSCOPABLES) instanceof JsObject unscopables
            && Conversions.toBoolean(unscopables.get(realm, name));
    return hidden ? null : object;
  }

  public static Object get(Realm realm, JsObject holder, Object name, boolean strict) {
    return isStillThere(realm, holder, name, strict) ? holder.get(realm, name) : UNDEFINED;
  }

  public static void set(Realm realm, JsObject holder, Object name, Object value, boolean strict) {
    isStillThere(realm, holder, name, strict);
    Properties.set(realm, holder, name, value, strict);
  }

  private static boolean isStillThere(Realm realm, JsObject holder, Object name, boolean strict) {
    boolean present = holder.hasProperty(realm, name);
    if (!present && strict) {
      throw realm.referenceError(name + " is not defined");
    }
    return present;
  }

  public static void declareEvalVariable(Realm realm, JsObject variables, Object name) {
    if (!variables.hasOwnProperty(realm, name)) {
      variables.createDataProperty(realm, name, UNDEFINED);
    }
  }

  public static boolean isEval(Realm realm, Object callee) {
    return callee == realm.intrinsic(Intrinsic.EVAL);
  }

  /** #sec-performeval; {@code scope} is the caller's innermost scope object, or undefined. */
  public static Object directEval(Closure caller, Object text, Object site, Object scope) {
    if (!Strings.isString(text)) {
      return text;
    }
    Realm realm = caller.realm;
    FunctionInfo code = realm.agent.services.compileDirectEval(realm, text.toString(), site);
    ScriptInstance script = new ScriptInstance(realm, caller.instance.script.fileName());
    Scope parent = scope instanceof Scope object ? object : null;
    return Closure.create(new FunctionInstance(code, script), parent).call(UNDEFINED);
  }
}
