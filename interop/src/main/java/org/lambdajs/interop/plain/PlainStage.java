package org.lambdajs.interop.plain;

import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.PlainValue;
import org.lambdajs.interop.host.StagePromise;

/** A {@code CompletionStage} that a script can await, and whose result is plain. */
final class PlainStage extends ExoticObject implements PlainValue {
  private final Bridge bridge;
  @Unscoped private final CompletionStage<?> stage;

  /** Made when the script first waits, so that a failure that it never asks for is not reported. */
  private @Nullable PromiseObject promise;

  PlainStage(Bridge bridge, CompletionStage<?> stage) {
    super(bridge.realm.objectPrototype());
    this.bridge = bridge;
    this.stage = stage;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    if (!StagePromise.isMethod(key)) {
      return super.getOwnProperty(realm, key);
    }
    if (promise == null || !StagePromise.isReusable(promise)) {
      boolean isRepeat = promise != null;
      promise = PromiseObject.pending(realm);
      if (isRepeat) {
        // A mere look at the method must not report the same failure again.
        promise.markHandled(realm);
      }
      StagePromise.settleWith(bridge, stage, promise, bridge::toPlain);
    }
    PromiseObject awaited = promise;
    return PropertyDescriptor.data(
        Properties.invoke(realm, awaited.get(realm, key), "bind", new Object[] {awaited}),
        Attributes.HIDDEN);
  }

  @Override
  public Object unchangedOriginal() {
    return stage;
  }

  @Override
  public Recipe recipe(Capture capture) {
    // A copy asks the stage again, but must not lose a script that waits for it.
    capture.via("awaited result").ref(promise);
    CompletionStage<?> shared = stage;
    return Recipe.of(copy -> new PlainStage(Bridge.of(copy), shared));
  }
}
