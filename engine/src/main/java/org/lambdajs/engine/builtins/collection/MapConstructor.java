package org.lambdajs.engine.builtins.collection;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Numbers;

/** #sec-map-constructor */
@Builtins("Map")
final class MapConstructor {
  private MapConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.MAP_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object iterable) {
    JsObject target = Calls.requireNew(realm, newTarget, "Map");
    JsObject map = new MapObject(Calls.prototypeFor(realm, target, Intrinsic.MAP_PROTOTYPE));
    return InitialContents.addEntries(realm, map, iterable);
  }

  /** #sec-map.groupby */
  @Builtin(name = "groupBy", length = 2)
  static Object groupBy(Realm realm, Object self, Object items, Object callback) {
    JsObject keyOf = Calls.callable(realm, callback);
    MapObject groups = realm.agent.pin(new MapObject(realm.intrinsic(Intrinsic.MAP_PROTOTYPE)));
    IteratorRecord source = IteratorRecord.of(realm, items);
    long index = 0;
    try {
      for (Object item = source.step(realm); item != null; item = source.step(realm)) {
        Object key = keyOf.call(UNDEFINED, item, Numbers.box(index++));
        if (groups.table.get(key) instanceof JsArray group) {
          group.append(realm, item);
        } else {
          groups.table.put(realm, key, JsArray.of(realm, item));
        }
      }
    } catch (ThrownValue thrown) {
      source.closeQuietly(realm);
      throw thrown;
    }
    return groups;
  }

  @Getter("@@species")
  static Object species(Realm realm, Object self) {
    return self;
  }
}
