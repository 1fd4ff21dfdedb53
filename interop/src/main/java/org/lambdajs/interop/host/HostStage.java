package org.lambdajs.interop.host;

import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.interop.Bridge;

/** A {@code CompletionStage}, which a script can await. */
final class HostStage extends HostObject {
  @Unscoped private final CompletionStage<?> stage;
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
    return StagePromise.isMethod(key) ? new Forwarder(key.toString()) : super.method(key);
  }

  private PromiseObject promise() {
    if (promise == null || !StagePromise.isReusable(promise)) {
      PromiseObject pending = PromiseObject.pending(bridge.realm);
      promise = pending;
      StagePromise.settleWith(
          bridge,
          stage,
          pending,
          value -> bridge.toScript(value, typeArgument(CompletionStage.class, 0)));
    }
    return promise;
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
