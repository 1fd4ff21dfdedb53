package org.lambdajs.inspector.value;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.collection.MapObject;
import org.lambdajs.engine.builtins.collection.OrderedTable;
import org.lambdajs.engine.builtins.collection.SetObject;
import org.lambdajs.engine.builtins.reflect.ProxyObject;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.function.BoundFunction;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Root;

/** What an object holds besides its properties. */
final class InternalSlots {
  /** More entries than anyone scrolls through. */
  private static final int MAX_ENTRIES = 10_000;

  private InternalSlots() {}

  /** By the names that clients know. */
  static Map<String, Object> of(Realm realm, JsObject object) {
    Map<String, Object> slots = new LinkedHashMap<>();
    if (object instanceof PromiseObject promise) {
      slots.put("[[PromiseState]]", promise.state().name().toLowerCase(Locale.ROOT));
      slots.put("[[PromiseResult]]", promise.result());
    } else if (object instanceof PrimitiveObject wrapper) {
      slots.put("[[PrimitiveValue]]", wrapper.value);
    } else if (object instanceof ProxyObject proxy) {
      slots.put("[[Target]]", Root.orNull(proxy.target()));
    } else if (object instanceof BoundFunction bound) {
      slots.put("[[TargetFunction]]", bound.target);
    } else if (object instanceof MapObject || object instanceof SetObject) {
      JsArray entries = JsArray.empty(realm);
      forEntries(object, MAX_ENTRIES, (key, value) -> entries.append(realm, entry(key, value)));
      slots.put("[[Entries]]", entries);
    }
    return slots;
  }

  private static Object entry(@Nullable Object key, Object value) {
    if (key == null) {
      return value;
    }
    JsObject entry = new JsObject(null);
    entry.putOwn("key", key, Attributes.ALL);
    entry.putOwn("value", value, Attributes.ALL);
    return entry;
  }

  /** The first entries of a map or a set. Those of a set have no key. */
  static void forEntries(JsObject object, int limit, BiConsumer<@Nullable Object, Object> visitor) {
    OrderedTable table =
        object instanceof MapObject map
            ? map.table
            : object instanceof SetObject set ? set.table : null;
    OrderedTable.Cursor cursor = table == null ? null : table.cursor();
    for (int i = 0; cursor != null && i < limit; i++) {
      Object key = cursor.nextKey();
      if (key == null) {
        return;
      }
      boolean isSet = object instanceof SetObject;
      visitor.accept(isSet ? null : key, isSet ? key : cursor.value());
    }
  }
}
