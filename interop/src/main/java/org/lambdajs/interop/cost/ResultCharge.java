package org.lambdajs.interop.cost;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;

/**
 * For a member whose result is bounded by what was paid for before, and best measured once made.
 */
final class ResultCharge implements Charge.Supervision {
  private final @Nullable Charge other;

  /** {@code other} is what the member costs before it runs. */
  ResultCharge(@Nullable Charge other) {
    this.other = other;
  }

  @Override
  public void levy(Realm realm, @Nullable Object target, @Nullable Object[] arguments) {
    if (other != null) {
      other.levy(realm, target, arguments);
    }
  }

  @Override
  public @Nullable Object perform(
      Realm realm,
      @Nullable Object target,
      @Nullable Object[] arguments,
      UnaryOperator<@Nullable Object> call) {
    Object result = call.apply(target);
    long each = result instanceof String ? Character.BYTES : Footprint.OBJECT;
    realm.agent.chargeAllocation(Footprint.HEADER + each * Weight.size(result));
    return result;
  }
}
