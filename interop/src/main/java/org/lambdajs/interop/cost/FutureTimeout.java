package org.lambdajs.interop.cost;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Executable;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.heap.Census;
import org.lambdajs.engine.runtime.heap.Measured;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.interop.Bridge;

/**
 * Stands in for a future's {@code orTimeout} and {@code completeOnTimeout}. The JDK's own would run
 * all that depends on the future, a script included, on the one timer thread of the whole JVM.
 */
final class FutureTimeout implements Charge.Supervision {
  /** About what the JDK's timer and our stages keep for one. */
  private static final int ALARM_BYTES = 320;

  /** One scope's timeouts. Those that have rung share a thread, which ends when none is left. */
  private static final class Alarms implements Executor, Measured {
    final AtomicInteger pending = new AtomicInteger();
    @Unscoped private final Queue<Runnable> rung = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unfinished = new AtomicInteger();

    @Override
    public void execute(Runnable task) {
      rung.add(task);
      if (unfinished.getAndIncrement() == 0) {
        Thread thread = new Thread(this::runAll, "lambdajs-timeout");
        thread.setDaemon(true);
        thread.start();
      }
    }

    private void runAll() {
      do {
        rung.remove().run();
      } while (unfinished.decrementAndGet() > 0);
    }

    @Override
    public boolean measure(Census census) {
      census.addBytes((long) pending.get() * ALARM_BYTES);
      return false;
    }
  }

  /** The return type keeps the verifier from loading this class. */
  static Charge create() {
    return new FutureTimeout();
  }

  static boolean covers(Executable code) {
    Class<?>[] parameters = code.getParameterTypes();
    return CompletableFuture.class.isAssignableFrom(code.getDeclaringClass())
        && Charges.isAmong(code.getName(), "orTimeout completeOnTimeout")
        && parameters.length >= 2
        && parameters[parameters.length - 2] == long.class;
  }

  @Override
  @SuppressWarnings({"unchecked", "FutureReturnValueIgnored"}) // The stages can't fail.
  public @Nullable Object perform(
      Realm realm,
      @Nullable Object target,
      @Nullable Object[] arguments,
      UnaryOperator<@Nullable Object> call) {
    CompletableFuture<@Nullable Object> future =
        (CompletableFuture<@Nullable Object>) requireNonNull(target);
    TimeUnit unit = (TimeUnit) requireNonNull(arguments[arguments.length - 1], "unit");
    long nanos = unit.toNanos((Long) requireNonNull(arguments[arguments.length - 2]));
    // One that would ring after the deadline must not keep the scope alive until then.
    if (future.isDone() || nanos > ((Bridge) realm.agent.host).continuations().nanosLeft()) {
      return future;
    }
    realm.agent.chargeAllocation(ALARM_BYTES);
    Alarms alarms = alarmsOf(realm);
    alarms.pending.incrementAndGet();
    CompletableFuture<Boolean> alarm =
        new CompletableFuture<Boolean>().completeOnTimeout(true, nanos, TimeUnit.NANOSECONDS);
    alarm.thenRunAsync(
        arguments.length == 3
            ? () -> future.complete(arguments[0])
            : () -> future.completeExceptionally(new TimeoutException()),
        alarms);
    future.whenComplete(
        (value, failure) -> {
          alarms.pending.decrementAndGet();
          alarm.cancel(false);
        });
    return future;
  }

  private static Alarms alarmsOf(Realm realm) {
    if (realm.state(Alarms.class) instanceof Alarms known) {
      return known;
    }
    Alarms alarms = new Alarms();
    realm.setState(Alarms.class, alarms);
    return alarms;
  }
}
