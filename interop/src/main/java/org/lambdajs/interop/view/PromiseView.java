package org.lambdajs.interop.view;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.type.JavaType;

/** A promise as a future. Completing the future from Java leaves the promise as it is. */
public final class PromiseView extends CompletableFuture<@Nullable Object> implements ScriptValue {
  private final Handle handle;
  private final JavaType valueType;

  private PromiseView(Handle handle, JavaType valueType) {
    this.handle = handle;
    this.valueType = valueType;
  }

  /** For Java code that asked for a future, and so takes on the promise's rejection. */
  public static PromiseView handling(Bridge bridge, PromiseObject promise, JavaType valueType) {
    promise.markHandled(bridge.realm);
    return watching(bridge, promise, valueType);
  }

  /** For a promise that a script happened to leave, whose rejection Java may never look at. */
  static PromiseView watching(Bridge bridge, PromiseObject promise, JavaType valueType) {
    PromiseView future = new PromiseView(new Handle(bridge, promise), valueType);
    switch (promise.state()) {
      case PENDING -> promise.observe(bridge.realm, future.new Completion());
      case FULFILLED -> future.fulfil(promise.result());
      case REJECTED -> future.fail(ThrownValue.of(bridge.realm, promise.result()));
    }
    return future;
  }

  @Override
  public Handle handle() {
    return handle;
  }

  private void fulfil(Object value) {
    try {
      complete(
          valueType.raw == Void.class
              ? null
              : handle.bridge().toJava(value, valueType, "Cannot complete the future"));
    } catch (ThrownValue misfit) {
      fail(misfit);
    }
  }

  private void fail(ThrownValue thrown) {
    completeExceptionally(handle.bridge().report(thrown));
  }

  private final class Completion extends Reaction {
    @Override
    protected void onFulfilled(Object value) {
      fulfil(value);
    }

    @Override
    protected void onRejected(Object reason) {
      if (getNumberOfDependents() > 0) {
        ((PromiseObject) handle.object()).markHandled(handle.realm());
      }
      fail(ThrownValue.of(handle.realm(), reason));
    }
  }
}
