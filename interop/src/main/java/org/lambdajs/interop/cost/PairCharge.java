package org.lambdajs.interop.cost;

import java.util.AbstractSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;

/** For a member that looks for each element of one collection in another. */
record PairCharge(String name) implements Charge {
  @Override
  public void levy(Realm realm, @Nullable Object target, @Nullable Object[] arguments) {
    Object one = target != null ? target : arguments[0];
    Object other = arguments[target != null || arguments.length == 1 ? 0 : 1];
    long weight = Weight.of(realm, one) + Weight.of(realm, other);
    long rounds =
        searchesASet(one, other) ? 1 : Math.max(1, Math.min(Weight.size(one), Weight.size(other)));
    realm.agent.chargeUnstoppable(Charges.times(weight, rounds) / Footprint.PROPERTY);
  }

  private boolean searchesASet(@Nullable Object one, @Nullable Object other) {
    return switch (name) {
      case "containsAll" -> one instanceof Set;
      case "disjoint" -> one instanceof Set || other instanceof Set;
      case "retainAll" -> other instanceof Set;
      // A set that is the larger of the two searches itself.
      case "removeAll" ->
          other instanceof Set
              || (one instanceof AbstractSet && Weight.size(one) > Weight.size(other));
      default -> one instanceof Set && other instanceof Set;
    };
  }
}
