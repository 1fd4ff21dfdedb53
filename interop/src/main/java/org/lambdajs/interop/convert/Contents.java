package org.lambdajs.interop.convert;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.collection.MapObject;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.object.StringObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.PlainValue;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.JsonTree;
import org.lambdajs.interop.view.ObjectView;

/** Finds what an object holds, since that of a built-in one is not in its properties. */
final class Contents {
  private static final List<String> ERROR_KEYS = List.of("name", "message", "stack");

  private Contents() {}

  /** Whether it is neither a function, a sequence nor a Java object with members of its own. */
  static boolean hasProperties(Bridge bridge, JsObject object) {
    return !object.isCallable()
        && !Containers.isSequence(bridge, object)
        && !(object instanceof JavaObject host && !host.isKeyed());
  }

  /** Whether it has state that its properties don't show, as a date or a promise has. */
  static boolean isOpaque(JsObject object) {
    return object instanceof ExoticObject
        ? object instanceof StringObject
        : !Slots.isAllThereIs(object);
  }

  /** Whether all that it holds can be listed by key. */
  static boolean hasEntries(Bridge bridge, JsObject object) {
    return hasProperties(bridge, object)
        && (!isOpaque(object)
            || object instanceof MapObject
            || object instanceof ErrorObject
            || (!(object instanceof StringObject || object instanceof PromiseObject)
                && !ObjectView.enumerableKeys(bridge.realm, object).isEmpty()));
  }

  /** The object, or for an error one that lists its name, message and stack too. */
  static JsObject forMap(Bridge bridge, JsObject object) {
    if (!(object instanceof ErrorObject)) {
      return object;
    }
    Realm realm = bridge.realm;
    List<Object> keys = new ArrayList<>(ERROR_KEYS);
    keys.addAll(ObjectView.enumerableKeys(realm, object));
    JsObject copy = realm.newObject(keys.size());
    for (Object key : keys) {
      copy.createDataProperty(realm, key, object.get(realm, key));
    }
    return copy;
  }

  /** The object, or for a script's map one that has its entries as properties. */
  static JsObject asProperties(Bridge bridge, JsObject object) {
    if (!(object instanceof MapObject)) {
      return object;
    }
    Realm realm = bridge.realm;
    JsObject copy = new JsObject(null);
    for (Object pair : IteratorRecord.of(realm, object).toList(realm)) {
      Object key = Properties.get(realm, pair, 0);
      // No component has the description of another kind of key for its name, so it is refused.
      Object name =
          Keys.of(Strings.isString(key) ? key.toString() : "(" + Descriptions.of(key) + ")");
      copy.createDataProperty(realm, name, Properties.get(realm, pair, 1));
    }
    return copy;
  }

  /** The primitive in a wrapper or in a leaf of a JSON tree; else null. */
  static @Nullable Object primitiveIn(Bridge bridge, JsObject object) {
    if (object instanceof JavaObject host) {
      JsonTree tree = JsonTree.of(host.target.getClass());
      return tree != null && tree.kind == JsonTree.Kind.LEAF
          ? JsonNodes.toScript(bridge, tree.leaf(host.target))
          : null;
    }
    if (object instanceof StringObject string) {
      return string.value;
    }
    return object instanceof PrimitiveObject wrapper ? wrapper.value : null;
  }

  /**
   * Whether an object shows an instance of the class, and has under a key what its getter gives.
   */
  static boolean isUnwritten(Realm realm, JsObject object, Object key, Class<?> type) {
    if (!(object instanceof PlainValue plain && type.isInstance(plain.source()))) {
      return false;
    }
    Object item = object.get(realm, key);
    return item == NULL || plain.originalOf(key, item) != null;
  }

  /**
   * What a plain value has under a key, as the Java value that it was if it is unchanged and of the
   * type; else null. So a write to one member costs the others no digit and no zone.
   */
  static @Nullable Object originalPart(JsObject holder, Object key, Object item, JavaType type) {
    Object original = holder instanceof PlainValue plain ? plain.originalOf(key, item) : null;
    return type.raw.isInstance(original) ? original : null;
  }
}
