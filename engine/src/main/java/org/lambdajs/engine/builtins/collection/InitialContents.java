package org.lambdajs.engine.builtins.collection;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;

/** Fills a new collection from its constructor's argument, through its own method for adding. */
final class InitialContents {
  private InitialContents() {}

  /** #sec-add-entries-from-iterable */
  static JsObject addEntries(Realm realm, JsObject map, Object iterable) {
    return fill(realm, map, iterable, true);
  }

  static JsObject addValues(Realm realm, JsObject set, Object iterable) {
    return fill(realm, set, iterable, false);
  }

  private static JsObject fill(Realm realm, JsObject collection, Object iterable, boolean keyed) {
    if (Root.isNullish(iterable)) {
      return collection;
    }
    realm.agent.pin(collection);
    String name = keyed ? "set" : "add";
    JsObject adder = Calls.callable(realm, collection.get(realm, name), name);
    IteratorRecord source = IteratorRecord.of(realm, iterable);
    try {
      for (Object item = source.step(realm); item != null; item = source.step(realm)) {
        if (!keyed) {
          adder.call(collection, item);
        } else if (item instanceof JsObject entry) {
          adder.call(collection, entry.get(realm, 0), entry.get(realm, 1));
        } else {
          throw realm.typeError(Descriptions.of(item) + " is not an entry; use [key, value]");
        }
      }
    } catch (ThrownValue thrown) {
      source.closeQuietly(realm);
      throw thrown;
    }
    return collection;
  }
}
