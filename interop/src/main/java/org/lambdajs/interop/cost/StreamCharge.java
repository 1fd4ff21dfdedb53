package org.lambdajs.interop.cost;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;

/** For the steps of a stream that keep or hash its elements: each is paid for as it arrives. */
final class StreamCharge implements Charge.Supervision {
  static final String GATHERING = "collect gather toArray toList";

  @Override
  public @Nullable Object perform(
      Realm realm,
      @Nullable Object target,
      @Nullable Object[] arguments,
      UnaryOperator<@Nullable Object> call) {
    return call.apply(metered(realm, target));
  }

  static @Nullable Object metered(Realm realm, @Nullable Object stream) {
    Payer payer = new Payer(realm);
    if (stream == null || stream.getClass().getClassLoader() != null) {
      return stream;
    } else if (stream instanceof Stream<?> objects) {
      return objects.peek(element -> pay(payer, element, Footprint.HEADER));
    } else if (stream instanceof IntStream ints) {
      return ints.peek(element -> pay(payer, 0, Integer.BYTES));
    } else if (stream instanceof LongStream longs) {
      return longs.peek(element -> pay(payer, 0, Long.BYTES));
    }
    return stream instanceof DoubleStream doubles
        ? doubles.peek(element -> pay(payer, 0, Double.BYTES))
        : stream;
  }

  private static void pay(Payer payer, @Nullable Object element, int bytes) {
    Realm realm = payer.ifRunning();
    if (realm != null) {
      realm.agent.charge(1);
      realm.agent.chargeAllocation(bytes);
      Charges.forKey(realm, element);
    }
  }
}
