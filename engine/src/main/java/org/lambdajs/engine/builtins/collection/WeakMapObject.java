package org.lambdajs.engine.builtins.collection;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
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
  private static final class Values implements Copyable {
    private @Nullable WeakReference<WeakMapObject> firstMap;
    private @Nullable Object firstValue;
    private @Nullable Map<WeakMapObject, Object> others;

    /** A value is copied only if both its key and its map are. */
    @Override
    public Recipe recipe(Capture capture) {
      Map<WeakMapObject, Object> all = others == null ? new HashMap<>() : new HashMap<>(others);
      WeakMapObject first = firstMap == null ? null : firstMap.get();
      if (first != null) {
        all.put(first, requireNonNull(firstValue));
      }
      List<Entry> entries = new ArrayList<>();
      all.forEach(
          (map, value) ->
              capture.onceReached(
                  map,
                  () ->
                      entries.add(
                          new Entry(
                              capture.ref(map), capture.via("value in a WeakMap").item(value)))));
      return Recipe.of(
          copy -> new Values(),
          (values, copy) -> {
            for (Entry entry : entries) {
              values.put(entry.map.in(copy), copy.item(entry.value));
            }
          });
    }

    void put(WeakMapObject map, Object value) {
      if (firstMap == map.identity || firstMap == null || firstMap.refersTo(null)) {
        if (others != null) {
          others.remove(map);
        }
        firstMap = map.identity;
        firstValue = value;
        return;
      }
      if (others == null) {
        others = new WeakHashMap<>(2);
      }
      others.put(map, value);
    }

    private record Entry(Ref<WeakMapObject> map, Object value) {}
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

  void put(Realm realm, Object key, Object value) {
    if (find(key) == null) {
      realm.agent.chargeAllocation(Footprint.OBJECT);
      realm.agent.noteAllocation(Footprint.PROPERTY);
    }
    put(key, value);
  }

  private void put(Object key, Object value) {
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
    values.put(this, value);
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

  @Override
  public Recipe recipe(Capture capture) {
    Map<Object, Object> bySymbol = new HashMap<>();
    if (symbolEntries != null) {
      symbolEntries.forEach((key, value) -> bySymbol.put(key, capture.via("value").item(value)));
    }
    return Recipe.of(
        copy -> new WeakMapObject(copy.anyPrototype()),
        (map, copy) -> bySymbol.forEach((key, value) -> map.put(key, copy.item(value))));
  }
}
