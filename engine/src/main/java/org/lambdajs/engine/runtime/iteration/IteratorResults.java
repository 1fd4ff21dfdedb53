package org.lambdajs.engine.runtime.iteration;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Items;
import org.lambdajs.engine.runtime.value.Root;

/** The <code>{value, done}</code> objects that iterators return. */
public final class IteratorResults {
  private static final Shape SHAPE =
      ShapeTree.sized(2).root().with("value", Attributes.ALL).with("done", Attributes.ALL);

  private IteratorResults() {}

  public static JsObject create(Realm realm, Object value, boolean done) {
    realm.agent.chargeAllocation(Footprint.ofObject(2));
    Slots.Of2 result = new Slots.Of2(SHAPE, realm.objectPrototype());
    result.word0 = Items.word(value);
    result.ref0 = Items.ref(result.word0, value);
    result.word1 = Items.booleanWord(done);
    return result;
  }

  /** The result for a step's value, where null means done. */
  public static JsObject ofStep(Realm realm, @Nullable Object value) {
    return create(realm, Root.orUndefined(value), value == null);
  }

  public static JsObject require(Realm realm, Object result) {
    if (result instanceof JsObject object) {
      return object;
    }
    throw realm.typeError("Iterator result " + Descriptions.of(result) + " is not an object");
  }
}
