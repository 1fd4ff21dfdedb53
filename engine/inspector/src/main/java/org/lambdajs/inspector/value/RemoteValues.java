package org.lambdajs.inspector.value;

import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Map;
import org.lambdajs.engine.builtins.json.JsonWriter;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.inspector.wire.Json;
import org.lambdajs.inspector.wire.Params;
import org.lambdajs.inspector.wire.Refusal;

/** Describes one realm's values for a client, and reads those that it sends. */
public final class RemoteValues {
  final Realm realm;

  private final ObjectTable table;
  private final String group;
  private final boolean withPreviews;

  public RemoteValues(ObjectTable table, Realm realm, String group, boolean withPreviews) {
    this.table = table;
    this.realm = realm;
    this.group = group;
    this.withPreviews = withPreviews;
  }

  /** As a {@code Runtime.RemoteObject}. */
  public Map<String, Object> describe(Object value) {
    Summary summary = Summary.of(realm, value);
    Map<String, Object> remote =
        Json.object(
            "type", summary.type(), "subtype", summary.subtype(), "className", summary.className());
    if (value == NULL) {
      remote.put("value", new Json.Raw("null"));
    } else if (value instanceof Boolean || Strings.isString(value)) {
      remote.put("value", value instanceof Boolean ? value : summary.description());
    } else if (value != UNDEFINED) {
      remote.put("description", summary.description());
      if (value instanceof JsObject || value instanceof Symbol) {
        remote.put("objectId", table.add(new ObjectTable.Entry(realm, value, group)));
      } else if (fitsJson(value)) {
        remote.put("value", value);
      } else {
        remote.put("unserializableValue", summary.description());
      }
    }
    if (withPreviews && value instanceof JsObject object && summary.type().equals("object")) {
      remote.put("preview", Previews.of(realm, object, summary));
    }
    return remote;
  }

  private static boolean fitsJson(Object numeric) {
    return numeric instanceof Integer
        || (numeric instanceof Double number && Double.isFinite(number) && !number.equals(-0.0));
  }

  /** As {@link #describe}, but with a copy of an object in place of its id. */
  public Map<String, Object> copy(Object value) {
    if (!(value instanceof JsObject)) {
      return describe(value);
    }
    String json = JsonWriter.write(realm, value, UNDEFINED, UNDEFINED);
    return Json.object(
        "type", Conversions.typeOf(value), "value", new Json.Raw(json == null ? "{}" : json));
  }

  /** The value of a {@code Runtime.CallArgument}. */
  public Object read(Params argument) {
    if (argument.has("objectId")) {
      ObjectTable.Entry entry = table.require(argument.text("objectId"));
      if (entry.realm().agent != realm.agent) {
        throw new Refusal("The argument is an object of other Bindings");
      }
      return entry.value();
    }
    if (argument.has("unserializableValue")) {
      String text = argument.text("unserializableValue");
      if (text.matches("-?\\d+n")) {
        return BigInts.toBigInt(realm, text.substring(0, text.length() - 1));
      }
      if (!text.matches("NaN|-?Infinity|-0")) {
        throw new Refusal(Refusal.BAD_PARAMETERS, "Invalid parameters: unserializableValue");
      }
      return Double.valueOf(text);
    }
    Object value = argument.any("value");
    if (value == null) {
      return argument.mentions("value") ? NULL : UNDEFINED;
    }
    return realm.agent.services.parseJson(realm, Json.write(value));
  }
}
