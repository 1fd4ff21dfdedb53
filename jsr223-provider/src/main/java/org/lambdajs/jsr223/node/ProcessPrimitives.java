package org.lambdajs.jsr223.node;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Map;
import java.util.TreeMap;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.module.CommonJs;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.jsr223.module.BuiltinNames;

/** What {@code process} and {@code module} get from the host. */
final class ProcessPrimitives {
  static final Map<String, Primitives.Body> ALL =
      Map.of(
          "environment", call -> environment(call.realm()),
          "write", ProcessPrimitives::write,
          "builtinNames", call -> JsArray.copyOf(call.realm(), BuiltinNames.all()),
          "findBuiltin", call -> Root.orUndefined(BuiltinNames.find(call.text(0))),
          "requireFor", call -> CommonJs.of(call.realm()).requireFor(call.text(0)));

  private ProcessPrimitives() {}

  private static Object environment(Realm realm) {
    JsObject variables = realm.newObject();
    new TreeMap<>(NodeHost.of(realm).environment())
        .forEach(
            (name, value) ->
                variables.createDataProperty(realm, Keys.of(name.toString()), value.toString()));
    return variables;
  }

  private static Object write(Call call) {
    String text = call.text(0);
    call.realm().agent.chargeAllocation(text.length());
    NodeHost.of(call.realm()).write(text, call.flag(1));
    return UNDEFINED;
  }
}
