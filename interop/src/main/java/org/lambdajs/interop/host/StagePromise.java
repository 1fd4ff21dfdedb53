package org.lambdajs.interop.host;

import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Continuations;
import org.lambdajs.interop.JavaExceptions;

/** The promise that a {@code CompletionStage} settles. */
public final class StagePromise {
  private StagePromise() {}

  /** Whether a name is one of those through which a script awaits. */
  public static boolean isMethod(Object key) {
    return key.equals("then") || key.equals("catch") || key.equals("finally");
  }

  /** A stage that has failed is asked again, so that each error has the place of its own await. */
  public static boolean isReusable(PromiseObject promise) {
    return promise.state() != PromiseObject.State.REJECTED;
  }

  /** {@code toScript} gives the script's value for the result. */
  @SuppressWarnings("FutureReturnValueIgnored") // The evaluation reports its own failure.
  public static void settleWith(
      Bridge bridge,
      CompletionStage<?> stage,
      PromiseObject pending,
      Function<@Nullable Object, Object> toScript) {
    Continuations.Wait wait = bridge.continuations().expect(pending);
    stage.whenComplete(
        (value, failure) ->
            wait.resume(() -> settle(bridge, pending, () -> toScript.apply(value), failure)));
  }

  private static void settle(
      Bridge bridge, PromiseObject pending, Supplier<Object> result, @Nullable Throwable failure) {

    if (failure != null) {
      Throwable cause = failure instanceof CompletionException ? failure.getCause() : null;
      pending.reject(
          bridge.realm, JavaExceptions.valueFor(bridge, cause == null ? failure : cause));
      return;
    }
    try {
      pending.resolve(bridge.realm, result.get());
    } catch (ThrownValue fromConverter) {
      pending.reject(bridge.realm, fromConverter.value());
    }
  }
}
