package org.lambdajs.engine.builtins.collection;

import org.lambdajs.engine.builtins.array.ArrayIterator;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-set-iterator-objects */
@Builtins(value = "SetIterator.prototype", tag = "Set Iterator")
final class SetIterator extends TableIterator {
  SetIterator(Realm realm, OrderedTable table, ArrayIterator.Kind kind) {
    super(realm.intrinsic(Intrinsic.SET_ITERATOR_PROTOTYPE), table, kind);
    realm.agent.chargeTemporary(Footprint.BUILT_IN);
  }

  @Builtin(name = "next", length = 0)
  static Object next(Realm realm, Object self) {
    if (self instanceof SetIterator iterator) {
      return IteratorResults.ofStep(realm, iterator.advance(realm));
    }
    throw realm.typeError(Descriptions.of(self) + " is not a Set iterator");
  }

  @Override
  public String nextMethodName() {
    return "SetIterator.prototype.next";
  }
}
