package org.lambdajs.it.test262;

import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.function.UnaryOperator;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ArrayBufferObject;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.syntax.ParseException;

/** The {@code $262} object, through which tests reach what only a host can do. */
final class HostHooks {
  private HostHooks() {}

  static JsObject install(Realm realm) {
    JsObject hooks = realm.newObject();
    hooks.putOwn("global", realm.globalObject(), Attributes.HIDDEN);
    define(realm, hooks, "createRealm", unused -> install(new Realm(realm.agent)));
    define(realm, hooks, "evalScript", text -> evalScript(realm, Conversions.toStr(realm, text)));
    define(realm, hooks, "detachArrayBuffer", HostHooks::detach);
    define(realm, hooks, "gc", unused -> collectGarbage());
    // Left undefined, it would pass the tests that compare it with undefined.
    JsObject refusal =
        function(
            realm,
            "IsHTMLDDA",
            unused -> {
              throw realm.rangeError("there is no $262.IsHTMLDDA");
            });
    hooks.defineOwnProperty(realm, "IsHTMLDDA", PropertyDescriptor.EMPTY.withGetter(refusal));
    realm.globalObject().putOwn("$262", hooks, Attributes.HIDDEN);
    return hooks;
  }

  private static Object evalScript(Realm realm, String text) {
    try {
      return Engine.run(realm, Engine.compile(text), "evalScript");
    } catch (ParseException e) {
      throw realm.syntaxError(e.getMessage());
    }
  }

  private static Object detach(Object buffer) {
    ((ArrayBufferObject) buffer).detach();
    return NULL;
  }

  private static Object collectGarbage() {
    System.gc();
    return UNDEFINED;
  }

  static void define(Realm realm, JsObject holder, String name, UnaryOperator<Object> body) {
    holder.putOwn(name, function(realm, name, body), Attributes.HIDDEN);
  }

  private static JsObject function(Realm realm, String name, UnaryOperator<Object> body) {
    return new NativeFunction(realm, name, 1) {
      @Override
      public Recipe recipe(Capture capture) {
        throw capture.refusal("a function of the test harness");
      }

      @Override
      public Object invoke(Object self, Object[] arguments) {
        return body.apply(arguments.length > 0 ? arguments[0] : UNDEFINED);
      }
    };
  }
}
