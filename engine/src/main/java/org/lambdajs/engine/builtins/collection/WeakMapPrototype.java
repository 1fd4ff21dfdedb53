package org.lambdajs.engine.builtins.collection;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;

/** #sec-properties-of-the-weakmap-prototype-object */
@Builtins(value = "WeakMap.prototype", tag = "WeakMap")
@Link(name = "constructor", to = Intrinsic.WEAK_MAP)
final class WeakMapPrototype {
  private WeakMapPrototype() {}

  private static WeakMapObject map(Realm realm, Object self) {
    if (self instanceof WeakMapObject map) {
      return map;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a WeakMap");
  }

  private static WeakMapObject mapForStoring(Realm realm, Object self, Object key) {
    WeakMapObject map = map(realm, self);
    WeakMapObject.requireWeaklyHoldable(realm, key, "WeakMap key");
    return map;
  }

  @Builtin(name = "get", length = 1)
  static Object get(Realm realm, Object self, Object key) {
    return Root.orUndefined(map(realm, self).find(key));
  }

  @Builtin(name = "set", length = 2)
  static Object set(Realm realm, Object self, Object key, Object value) {
    mapForStoring(realm, self, key).put(realm, key, value);
    return self;
  }

  @Builtin(name = "getOrInsert", length = 2)
  static Object getOrInsert(Realm realm, Object self, Object key, Object value) {
    WeakMapObject map = mapForStoring(realm, self, key);
    Object known = map.find(key);
    if (known != null) {
      return known;
    }
    map.put(realm, key, value);
    return value;
  }

  @Builtin(name = "getOrInsertComputed", length = 2)
  static Object getOrInsertComputed(Realm realm, Object self, Object key, Object callback) {
    WeakMapObject map = mapForStoring(realm, self, key);
    JsObject function = Calls.callable(realm, callback);
    Object value = map.find(key);
    if (value == null) {
      value = function.call(UNDEFINED, key);
      map.put(realm, key, value);
    }
    return value;
  }

  @Builtin(name = "has", length = 1)
  static boolean has(Realm realm, Object self, Object key) {
    return map(realm, self).find(key) != null;
  }

  @Builtin(name = "delete", length = 1)
  static boolean delete(Realm realm, Object self, Object key) {
    return map(realm, self).remove(key);
  }
}
