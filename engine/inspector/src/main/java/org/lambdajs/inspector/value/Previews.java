package org.lambdajs.inspector.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.reflect.ProxyObject;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.inspector.wire.Json;

/** The first few members of an object, which a client shows on its line. No getter runs. */
final class Previews {
  private static final int MAX_PROPERTIES = 5;
  private static final int MAX_ELEMENTS = 100;
  private static final int MAX_TEXT_LENGTH = 100;

  private Previews() {}

  /** As a {@code Runtime.ObjectPreview}. */
  static Map<String, Object> of(Realm realm, JsObject object, Summary summary) {
    boolean isList = "array".equals(summary.subtype()) || "typedarray".equals(summary.subtype());
    int limit = isList ? MAX_ELEMENTS : MAX_PROPERTIES;
    List<Object> properties = new ArrayList<>();
    if (object instanceof PromiseObject || object instanceof PrimitiveObject) {
      InternalSlots.of(realm, object)
          .forEach((name, value) -> properties.add(property(realm, name, value)));
    }
    for (Object key : keysOf(realm, object, isList)) {
      PropertyDescriptor own = properties.size() > limit ? null : object.getOwnProperty(realm, key);
      if (own != null && own.isEnumerable()) {
        Object value = own.isAccessor() ? componentOf(realm, object, key) : own.value();
        properties.add(
            value == null
                ? Json.object("name", key.toString(), "type", "accessor")
                : property(realm, key.toString(), value));
      }
    }
    List<Object> entries = new ArrayList<>();
    InternalSlots.forEntries(
        object,
        limit + 1,
        (key, value) ->
            entries.add(
                Json.object(
                    "key",
                    key == null ? null : brief(Summary.of(realm, key)),
                    "value",
                    brief(Summary.of(realm, value)))));
    Map<String, Object> preview = brief(summary);
    preview.put("overflow", properties.size() > limit || entries.size() > limit);
    preview.put("properties", properties.subList(0, Math.min(limit, properties.size())));
    if (!entries.isEmpty()) {
      preview.put("entries", entries.subList(0, Math.min(limit, entries.size())));
    }
    return preview;
  }

  /** Null unless it is a record. A bean's getter may well ask a database. */
  private static @Nullable Object componentOf(Realm realm, JsObject object, Object key) {
    try {
      return object instanceof HostWrapper wrapper && wrapper.hostValue() instanceof Record
          ? object.get(realm, key)
          : null;
    } catch (ThrownValue unreadable) {
      return null;
    }
  }

  private static List<?> keysOf(Realm realm, JsObject object, boolean isList) {
    if (isList) {
      return IntStream.rangeClosed(0, MAX_ELEMENTS).boxed().toList();
    }
    return object instanceof ProxyObject || object instanceof PrimitiveObject
        ? List.of()
        : object.ownKeys(realm);
  }

  private static Map<String, Object> brief(Summary summary) {
    return Json.object(
        "type", summary.type(),
        "subtype", summary.subtype(),
        "description", shortened(summary.description()),
        "overflow", false,
        "properties", List.of());
  }

  private static Map<String, Object> property(Realm realm, String name, Object value) {
    Summary summary = Summary.of(realm, value);
    String text = summary.type().equals("function") ? "" : shortened(summary.description());
    return Json.object(
        "name", name, "type", summary.type(), "subtype", summary.subtype(), "value", text);
  }

  private static String shortened(String text) {
    return text.length() <= MAX_TEXT_LENGTH ? text : text.substring(0, MAX_TEXT_LENGTH) + "\u2026";
  }
}
