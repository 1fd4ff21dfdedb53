package org.lambdajs.engine.builtins.iterator;

import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Descriptions;

/** What {@code Iterator.from} makes of an iterator that does not inherit the helpers. */
@Builtins("WrappedIterator.prototype")
final class WrappedIterator extends JsObject {
  private final IteratorRecord source;

  WrappedIterator(Realm realm, IteratorRecord source) {
    super(realm.intrinsic(Intrinsic.WRAPPED_ITERATOR_PROTOTYPE));
    realm.agent.chargeTemporary(Footprint.BUILT_IN);
    this.source = source;
  }

  @Builtin(name = "next", length = 0)
  static Object next(Realm realm, Object self) {
    IteratorRecord wrapped = unwrap(realm, self);
    return Calls.callable(realm, wrapped.nextMethod()).call(wrapped.iterator());
  }

  @Builtin(name = "return", length = 0)
  static Object returnEarly(Realm realm, Object self) {
    JsObject iterator = unwrap(realm, self).iterator();
    JsObject method = Properties.getMethod(realm, iterator, "return");
    return method == null ? IteratorResults.ofStep(realm, null) : method.call(iterator);
  }

  private static IteratorRecord unwrap(Realm realm, Object self) {
    if (self instanceof WrappedIterator wrapper) {
      return wrapper.source;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a result of Iterator.from");
  }

  @Override
  public Recipe recipe(Capture capture) {
    throw capture.refusal("an iterator of Iterator.from");
  }
}
