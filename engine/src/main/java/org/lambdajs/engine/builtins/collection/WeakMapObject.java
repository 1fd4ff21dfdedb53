package org.lambdajs.engine.builtins.collection;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Symbol;

/**
 * A {@code WeakMap}. The JVM has no ephemerons, so an object key holds its own values: one that
 * refers back to its key then doesn't keep the key alive. In return, a value outlives a dropped map
 * until its key goes too, or is put in another map.
 */
public final class WeakMapObject extends JsObject {
  private final WeakReference<WeakMapObject> identity = new WeakReference<>(this);

  /** Symbols can't hold anything, since the well-known ones belong to all realms. */
  private @Nullable Map<Object, Object> symbolEntries;

  /** One key's values. Most keys are in a single map. */
  private static final class Values {
    private @Nullable WeakReference<WeakMapObject> firstMap;
    private @Nullable Object firstValue;
    private @Nullable Map<WeakMapObject, Object> others;
  }

  WeakMapObject(JsObject prototype) {
    super(prototype);
  }

  /** #sec-canbeheldweakly; {@code role} names the value in the error. */
  public static void requireWeaklyHoldable(Realm realm, Object value, String role) {
    if (!(value instanceof JsObject
        || (value instanceof Symbol symbol && !symbol.isRegistered()))) {
      throw realm.typeError(
          "Invalid "
              + role
              + " "
              + Descriptions.of(value)
              + "; use an object or an unregistered symbol");
    }
  }

  @Nullable Object find(Object key) {
    if (key instanceof JsObject object && Storage.annex(object) instanceof Values values) {
      if (values.firstMap == identity) {
        return values.firstValue;
      }
      return values.others == null ? null : values.others.get(this);
    }
    return symbolEntries == null ? null : symbolEntries.get(key);
  }

  void put(Object key, Object value) {
    if (!(key instanceof JsObject object)) {
      if (symbolEntries == null) {
        symbolEntries = new WeakHashMap<>();
      }
      symbolEntries.put(key, value);
      return;
    }
    Values values = (Values) Storage.annex(object);
    if (values == null) {
      values = new Values();
      Storage.setAnnex(object, values);
    }
    if (values.firstMap == identity || values.firstMap == null || values.firstMap.refersTo(null)) {
      remove(key);
      values.firstMap = identity;
      values.firstValue = value;
      return;
    }
    if (values.others == null) {
      values.others = new WeakHashMap<>(2);
    }
    values.others.put(this, value);
  }

  boolean remove(Object key) {
    if (key instanceof JsObject object && Storage.annex(object) instanceof Values values) {
      if (values.firstMap == identity) {
        values.firstMap = null;
        values.firstValue = null;
        return true;
      }
      return values.others != null && values.others.remove(this) != null;
    }
    return symbolEntries != null && symbolEntries.remove(key) != null;
  }
}
