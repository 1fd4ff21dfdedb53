package org.lambdajs.engine.builtins.collection;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.builtins.array.ArrayIterator;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;

/** #sec-properties-of-the-map-prototype-object */
@Builtins(value = "Map.prototype", tag = "Map")
@Link(name = "constructor", to = Intrinsic.MAP)
final class MapPrototype {
  private MapPrototype() {}

  private static OrderedTable table(Realm realm, Object self) {
    if (self instanceof MapObject map) {
      return map.table;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a Map");
  }

  @Builtin(name = "get", length = 1)
  static Object get(Realm realm, Object self, Object key) {
    return Root.orUndefined(table(realm, self).get(OrderedTable.charged(realm, key)));
  }

  @Builtin(name = "set", length = 2)
  static Object set(Realm realm, Object self, Object key, Object value) {
    table(realm, self).put(realm, key, value);
    return self;
  }

  @Builtin(name = "getOrInsert", length = 2)
  static Object getOrInsert(Realm realm, Object self, Object key, Object value) {
    OrderedTable table = table(realm, self);
    Object known = table.get(OrderedTable.charged(realm, key));
    if (known != null) {
      return known;
    }
    table.put(realm, key, value);
    return value;
  }

  @Builtin(name = "getOrInsertComputed", length = 2)
  static Object getOrInsertComputed(Realm realm, Object self, Object key, Object callback) {
    OrderedTable table = table(realm, self);
    JsObject function = Calls.callable(realm, callback);
    Object value = table.get(OrderedTable.charged(realm, key));
    if (value == null) {
      value = function.call(UNDEFINED, KeyHashes.canonical(key));
      table.put(realm, key, value);
    }
    return value;
  }

  @Builtin(name = "has", length = 1)
  static boolean has(Realm realm, Object self, Object key) {
    return table(realm, self).has(OrderedTable.charged(realm, key));
  }

  @Builtin(name = "delete", length = 1)
  static boolean delete(Realm realm, Object self, Object key) {
    return table(realm, self).remove(OrderedTable.charged(realm, key));
  }

  @Builtin(name = "clear", length = 0)
  static void clear(Realm realm, Object self) {
    table(realm, self).clear();
  }

  @Getter("size")
  static int size(Realm realm, Object self) {
    return table(realm, self).size();
  }

  @Builtin(name = "forEach", length = 1)
  static void forEach(Realm realm, Object self, Object callback, Object thisArg) {
    OrderedTable.Cursor cursor = table(realm, self).cursor();
    JsObject function = Calls.callable(realm, callback);
    for (Object key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
      realm.agent.charge(1);
      function.call(thisArg, cursor.value(), key, self);
    }
  }

  @Builtin(name = "keys", length = 0)
  static Object keys(Realm realm, Object self) {
    return new MapIterator(realm, table(realm, self), ArrayIterator.Kind.KEYS);
  }

  @Builtin(name = "values", length = 0)
  static Object values(Realm realm, Object self) {
    return new MapIterator(realm, table(realm, self), ArrayIterator.Kind.VALUES);
  }

  @Builtin(name = "entries", length = 0, aliases = "@@iterator")
  static Object entries(Realm realm, Object self) {
    return new MapIterator(realm, table(realm, self), ArrayIterator.Kind.ENTRIES);
  }
}
