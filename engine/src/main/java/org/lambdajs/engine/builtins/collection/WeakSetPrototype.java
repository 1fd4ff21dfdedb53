package org.lambdajs.engine.builtins.collection;

import java.util.Set;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-properties-of-the-weakset-prototype-object */
@Builtins(value = "WeakSet.prototype", tag = "WeakSet")
@Link(name = "constructor", to = Intrinsic.WEAK_SET)
final class WeakSetPrototype {
  private WeakSetPrototype() {}

  private static Set<Object> members(Realm realm, Object self) {
    if (self instanceof WeakSetObject set) {
      return set.members;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a WeakSet");
  }

  @Builtin(name = "add", length = 1)
  static Object add(Realm realm, Object self, Object value) {
    Set<Object> members = members(realm, self);
    WeakMapObject.requireWeaklyHoldable(realm, value, "WeakSet member");
    if (members.add(value)) {
      realm.agent.chargeAllocation(Footprint.OBJECT);
    }
    return self;
  }

  @Builtin(name = "has", length = 1)
  static boolean has(Realm realm, Object self, Object value) {
    return members(realm, self).contains(value);
  }

  @Builtin(name = "delete", length = 1)
  static boolean delete(Realm realm, Object self, Object value) {
    return members(realm, self).remove(value);
  }
}
