package org.lambdajs.engine.builtins.collection;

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

/** #sec-properties-of-the-set-prototype-object */
@Builtins(value = "Set.prototype", tag = "Set")
@Link(name = "constructor", to = Intrinsic.SET)
final class SetPrototype {
  private SetPrototype() {}

  private static OrderedTable table(Realm realm, Object self) {
    if (self instanceof SetObject set) {
      return set.table;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a Set");
  }

  @Builtin(name = "add", length = 1)
  static Object add(Realm realm, Object self, Object value) {
    table(realm, self).add(realm, value);
    return self;
  }

  @Builtin(name = "has", length = 1)
  static boolean has(Realm realm, Object self, Object value) {
    return table(realm, self).has(OrderedTable.charged(realm, value));
  }

  @Builtin(name = "delete", length = 1)
  static boolean delete(Realm realm, Object self, Object value) {
    return table(realm, self).remove(OrderedTable.charged(realm, value));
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
    for (Object value = cursor.nextKey(); value != null; value = cursor.nextKey()) {
      realm.agent.charge(1);
      function.call(thisArg, value, value, self);
    }
  }

  @Builtin(
      name = "values",
      length = 0,
      aliases = {"keys", "@@iterator"})
  static Object values(Realm realm, Object self) {
    return new SetIterator(realm, table(realm, self), ArrayIterator.Kind.KEYS);
  }

  @Builtin(name = "entries", length = 0)
  static Object entries(Realm realm, Object self) {
    return new SetIterator(realm, table(realm, self), ArrayIterator.Kind.ENTRIES);
  }

  @Builtin(name = "union", length = 1)
  static Object union(Realm realm, Object self, Object other) {
    return new SetPair(realm, table(realm, self), other).union();
  }

  @Builtin(name = "intersection", length = 1)
  static Object intersection(Realm realm, Object self, Object other) {
    return new SetPair(realm, table(realm, self), other).intersection();
  }

  @Builtin(name = "difference", length = 1)
  static Object difference(Realm realm, Object self, Object other) {
    return new SetPair(realm, table(realm, self), other).difference();
  }

  @Builtin(name = "symmetricDifference", length = 1)
  static Object symmetricDifference(Realm realm, Object self, Object other) {
    return new SetPair(realm, table(realm, self), other).symmetricDifference();
  }

  @Builtin(name = "isSubsetOf", length = 1)
  static boolean isSubsetOf(Realm realm, Object self, Object other) {
    return new SetPair(realm, table(realm, self), other).isSubset();
  }

  @Builtin(name = "isSupersetOf", length = 1)
  static boolean isSupersetOf(Realm realm, Object self, Object other) {
    return new SetPair(realm, table(realm, self), other).isSuperset();
  }

  @Builtin(name = "isDisjointFrom", length = 1)
  static boolean isDisjointFrom(Realm realm, Object self, Object other) {
    return new SetPair(realm, table(realm, self), other).isDisjoint();
  }
}
