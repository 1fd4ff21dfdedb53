package org.lambdajs.interop.view;

import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Continuations;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.type.JavaType;

/** A promise as a future. Completing the future from Java leaves the promise as it is. */
public final class PromiseView extends ScriptFuture {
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
    Continuations evaluation = bridge.continuations();
    switch (promise.state()) {
      case PENDING -> {
        evaluation.owe(future);
        promise.observe(bridge.realm, future.new Completion(evaluation));
      }
      case FULFILLED -> future.fulfilment(promise.result()).run();
      case REJECTED -> future.failure(ThrownValue.of(bridge.realm, promise.result())).run();
    }

    return future;
  }

  @Override
  public Handle handle() {
    return handle;
  }

  @Override
  public void noteReceived() {
    ((PromiseObject) handle.object()).markHandled(handle.realm());
  }

  private Runnable fulfilment(Object value) {
    try {
      Object converted =
          valueType.raw == Void.class
              ? null
              : handle.bridge().toJava(value, valueType, "Cannot complete the future");
      return () -> complete(converted);
    } catch (ThrownValue misfit) {
      return failure(misfit);
    }
  }

  private Runnable failure(ThrownValue thrown) {
    Exception report = handle.bridge().report(thrown);
    return () -> completeExceptionally(report);
  }

  private final class Completion extends Reaction {
    private final Continuations evaluation;

    Completion(Continuations evaluation) {
      this.evaluation = evaluation;
    }

    @Override
    protected void onFulfilled(Object value) {
      evaluation.deliver(PromiseView.this, fulfilment(value));
    }

    @Override
    protected void onRejected(Object reason) {
      if (getNumberOfDependents() > 0) {
        noteReceived();
      }
      evaluation.deliver(PromiseView.this, failure(ThrownValue.of(handle.realm(), reason)));
    }
  }
}
