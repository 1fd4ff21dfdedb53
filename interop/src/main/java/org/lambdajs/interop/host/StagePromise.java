package org.lambdajs.interop.host;

import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.interop.Bridge;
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
  @SuppressWarnings("FutureReturnValueIgnored") // The action reports its own failure.
  public static void settleWith(
      Bridge bridge,
      CompletionStage<?> stage,
      PromiseObject pending,
      Function<@Nullable Object, Object> toScript) {
    stage.whenComplete(
        (value, failure) -> {
          try {
            bridge.enter(() -> settle(bridge, pending, () -> toScript.apply(value), failure));
          } catch (RuntimeException stopped) {
            // The completing thread is no caller of ours, and the stage would swallow this.
            bridge.printLine(
                "A script could not go on after an await: " + stopped.getMessage(), true);
          }
        });
  }

  private static PromiseObject settle(
      Bridge bridge, PromiseObject pending, Supplier<Object> result, @Nullable Throwable failure) {
    bridge.beginEvaluation();
    if (failure != null) {
      Throwable cause = failure instanceof CompletionException ? failure.getCause() : null;
      pending.reject(
          bridge.realm, JavaExceptions.valueFor(bridge, cause == null ? failure : cause));
      return pending;
    }
    try {
      pending.resolve(bridge.realm, result.get());
    } catch (ThrownValue fromConverter) {
      pending.reject(bridge.realm, fromConverter.value());
    }
    return pending;
  }
}
