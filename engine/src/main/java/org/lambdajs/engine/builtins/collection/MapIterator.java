package org.lambdajs.engine.builtins.collection;

import org.lambdajs.engine.builtins.array.ArrayIterator;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-map-iterator-objects */
@Builtins(value = "MapIterator.prototype", tag = "Map Iterator")
final class MapIterator extends TableIterator {
  MapIterator(Realm realm, OrderedTable table, ArrayIterator.Kind kind) {
    super(realm.intrinsic(Intrinsic.MAP_ITERATOR_PROTOTYPE), table, kind);
    realm.agent.chargeTemporary(Footprint.BUILT_IN);
  }

  @Builtin(name = "next", length = 0)
  static Object next(Realm realm, Object self) {
    if (self instanceof MapIterator iterator) {
      return IteratorResults.ofStep(realm, iterator.advance(realm));
    }
    throw realm.typeError(Descriptions.of(self) + " is not a Map iterator");
  }

  @Override
  public String nextMethodName() {
    return "MapIterator.prototype.next";
  }
}
