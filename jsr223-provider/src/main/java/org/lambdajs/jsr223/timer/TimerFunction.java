package org.lambdajs.jsr223.timer;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;

/**
 * One of {@code setTimeout}, {@code setInterval}, {@code clearTimeout} and {@code clearInterval}.
 */
final class TimerFunction extends NativeFunction {
  /** About what the queue keeps for a timer. */
  private static final int TIMER_BYTES = 192;

  private final Timers timers;
  private final boolean clears;
  private final boolean repeats;

  TimerFunction(Realm realm, Timers timers, String name) {
    super(realm, name, 1);
    this.timers = timers;
    this.clears = name.startsWith("clear");
    this.repeats = name.endsWith("Interval");
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    realm.agent.requireHeadroom();
    Object first = arguments.length > 0 ? arguments[0] : UNDEFINED;
    if (clears) {
      timers.clear(Conversions.toInt32(realm, first));
      return UNDEFINED;
    }
    JsObject callback = Calls.callable(realm, first);
    int millis = arguments.length > 1 ? Conversions.toInt32(realm, arguments[1]) : 0;
    // An interval without a pause would never leave the realm to anyone else.
    long nanos = TimeUnit.MILLISECONDS.toNanos(Math.max(millis, repeats ? 1 : 0));
    Object[] rest = Arrays.copyOfRange(arguments, Math.min(2, arguments.length), arguments.length);
    realm.agent.chargeAllocation(TIMER_BYTES);
    return timers.start(new Timers.Request(timers.owner(), callback, rest, nanos, repeats));
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<Timers> queue = capture.need(timers);
    String function = name();
    return Recipe.of(copy -> new TimerFunction(copy.realm, queue.in(copy), function));
  }
}
