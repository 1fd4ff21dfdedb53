package org.lambdajs.interop.cost;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;

/** What a script pays before it calls one member of the JDK's value classes. */
public interface Charge {
  /** Throws when the call is not to be made. The values are Java's, as the member will get them. */
  void levy(Realm realm, @Nullable Object target, @Nullable Object[] arguments);

  /** A member that can't be paid for by a look at its arguments alone. */
  interface Supervision extends Charge {
    /** Gives the member's result, by calling it on a receiver or by other means. */
    @Nullable Object perform(
        Realm realm,
        @Nullable Object target,
        @Nullable Object[] arguments,
        UnaryOperator<@Nullable Object> call);

    @Override
    default void levy(Realm realm, @Nullable Object target, @Nullable Object[] arguments) {}
  }
}
