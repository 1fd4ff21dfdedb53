package org.lambdajs.engine.builtins.temporal.value;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Headroom;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;

/** An instance of any class of {@code Temporal}. */
public final class TemporalObject extends JsObject {
  public final TemporalValue value;

  public TemporalObject(@Nullable JsObject prototype, TemporalValue value) {
    super(prototype);
    this.value = value;
  }

  public static TemporalObject create(Realm realm, TemporalValue value) {
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
    return create(realm, realm.intrinsic(value.type().prototype), value);
  }

  public static TemporalObject construct(Realm realm, JsObject newTarget, TemporalValue value) {
    return create(realm, Calls.prototypeFor(realm, newTarget, value.type().prototype), value);
  }

  private static TemporalObject create(Realm realm, JsObject prototype, TemporalValue value) {
    if (value instanceof Dated dated) {
      dated.calendar().charge(realm);
    }
    return new TemporalObject(prototype, value);
  }

  /** Null for anything but a Temporal object. */
  public static @Nullable TemporalValue valueOf(Object item) {
    return item instanceof TemporalObject object ? object.value : null;
  }

  /** Every method starts here, so this is also where the stack is proved for java.time. */
  public static TemporalValue require(Realm realm, Object self, TemporalType type) {
    realm.agent.requireHeadroom();
    if (self instanceof TemporalObject object && object.value.type() == type) {
      return object.value;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a " + type.className);
  }

  @Override
  public String valueText() {
    Headroom.require();
    return value.toString();
  }

  @Override
  public Recipe recipe(Capture capture) {
    TemporalValue shared = value;
    return Recipe.of(copy -> new TemporalObject(null, shared));
  }
}
