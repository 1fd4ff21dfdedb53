package org.lambdajs.interop.host;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.type.ValueClasses;

/** A date, a decimal, an id or another of the JDK's values, which equals any other of its value. */
final class HostValueObject extends HostObject {
  /** Kept, so that a key of a script's map is still found after its date was changed. */
  private int hash;

  /** The return type keeps the verifier from loading this class for other objects. */
  static HostObject of(Bridge bridge, Object target, HostClass type) {
    return new HostValueObject(bridge, target, type);
  }

  private HostValueObject(Bridge bridge, Object target, HostClass type) {
    super(bridge, target, Intrinsic.OBJECT_PROTOTYPE, type);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof HostValueObject value)) {
      return false;
    }
    if (target instanceof BigDecimal) {
      Charges.forKey(bridge.realm, target);
      Charges.forKey(bridge.realm, value.target);
    }
    return ValueClasses.areEqual(target, value.target);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      Charges.forKey(bridge.realm, target);
      hash = ValueClasses.hashOf(target) | 1 << (Integer.SIZE - 2);
    }
    return hash;
  }

  @Override
  public Recipe recipe(Capture capture) {
    return super.recipe(capture);
  }
}
