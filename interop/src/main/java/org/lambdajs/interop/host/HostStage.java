package org.lambdajs.interop.host;

import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;

/** A {@code CompletionStage}, which a script can await. */
final class HostStage extends HostObject {
  private final CompletionStage<?> stage;
  private @Nullable PromiseObject promise;

  HostStage(Bridge bridge, CompletionStage<?> stage) {
    super(bridge, stage, Intrinsic.OBJECT_PROTOTYPE);
    this.stage = stage;
  }

  @Override
  public @Nullable DirectMember directMember(Object key, boolean portable) {
    return null;
  }

  @Override
  @Nullable Object method(Object key) {
    return key.equals("then") || key.equals("catch") || key.equals("finally")
        ? new Forwarder(key.toString())
        : super.method(key);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The action reports its own failure.
  private PromiseObject promise() {
    if (promise == null) {
      PromiseObject pending = PromiseObject.pending(bridge.realm);
      promise = pending;
      stage.whenComplete((value, failure) -> complete(pending, value, failure));
    }
    return promise;
  }

  private void complete(
      PromiseObject pending, @Nullable Object value, @Nullable Throwable failure) {
    try {
      bridge.enter(() -> settle(pending, value, failure));
    } catch (RuntimeException stopped) {
      // The completing thread is no caller of ours, and the stage would swallow this.
      bridge.printLine("A script could not go on after an await: " + stopped.getMessage(), true);
    }
  }

  private PromiseObject settle(
      PromiseObject pending, @Nullable Object value, @Nullable Throwable failure) {
    if (failure == null) {
      pending.resolve(bridge.realm, bridge.toScript(value, typeArgument(CompletionStage.class, 0)));
    } else {
      Throwable cause = failure instanceof CompletionException ? failure.getCause() : null;
      pending.reject(
          bridge.realm, JavaExceptions.valueFor(bridge, cause == null ? failure : cause));
    }
    return pending;
  }

  private final class Forwarder extends NativeFunction {
    private final String name;

    Forwarder(String name) {
      super(bridge.realm, name, 1);
      this.name = name;
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      return Properties.invoke(realm, promise(), name, arguments);
    }

    @Override
    public Recipe recipe(Capture capture) {
      Ref<HostStage> owner = capture.need(HostStage.this);
      String method = name;
      return Recipe.of(copy -> owner.in(copy).new Forwarder(method));
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    // A copy asks the stage again, but must not lose a script that waits for it.
    capture.via("awaited result").ref(promise);
    return super.recipe(capture);
  }
}
