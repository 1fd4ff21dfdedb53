package org.lambdajs.engine.builtins.json;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;

import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Root;

/** #sec-json-object */
@Builtins(value = "JSON", tag = "JSON")
final class JsonObject {
  private JsonObject() {}

  @Builtin(name = "parse", length = 2)
  static Object parse(Realm realm, Object self, Object source, Object reviver) {
    String text = toStr(realm, source);
    return reviver instanceof JsObject function && function.isCallable()
        ? new Reviver(realm, function)
            .revive(realm.agent.pin(JsonParser.parseWithSources(realm, text)))
        : JsonParser.parse(realm, text);
  }

  @Builtin(name = "stringify", length = 3)
  static Object stringify(Realm realm, Object self, Object value, Object replacer, Object space) {
    return Root.orUndefined(JsonWriter.write(realm, value, replacer, space));
  }

  @Builtin(name = "rawJSON", length = 1)
  static Object rawJson(Realm realm, Object self, Object source) {
    String text = toStr(realm, source);
    if (JsonParser.parse(realm, text) instanceof JsObject || !text.trim().equals(text)) {
      throw realm.syntaxError(
          "JSON.rawJSON takes the text of a primitive, with no space around it");
    }
    realm.agent.chargeTemporary(Footprint.BUILT_IN);
    return new RawJson(realm, text);
  }

  @Builtin(name = "isRawJSON", length = 1)
  static boolean isRawJson(Realm realm, Object self, Object value) {
    return value instanceof RawJson;
  }
}
