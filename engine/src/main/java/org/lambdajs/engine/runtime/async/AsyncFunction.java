package org.lambdajs.engine.runtime.async;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.runtime.object.JsObject;

/** One call of an async function. Its bytecode settles the promise; this resumes it. */
public final class AsyncFunction extends Reaction implements AwaitChain.Link {
  private final Realm realm;
  private final Coroutine coroutine;
  private final PromiseObject promise;

  public AsyncFunction(Realm realm, Coroutine coroutine) {
    this.realm = realm;
    this.coroutine = coroutine;
    this.promise = PromiseObject.pending(realm);
  }

  public PromiseObject promise() {
    return promise;
  }

  @Override
  public JsObject settles() {
    return promise;
  }

  @Override
  public Coroutine waitingFrame() {
    return coroutine;
  }

  /** Arranges to resume the coroutine, which must suspend next unless this throws. */
  public void await(Object value) {
    awaitValue(realm, value);
  }

  public void resolve(Object value) {
    promise.resolve(realm, value);
  }

  public void reject(Object reason) {
    promise.reject(realm, reason);
  }

  @Override
  protected void onFulfilled(Object value) {
    coroutine.resume(Coroutine.NEXT, value);
  }

  @Override
  protected void onRejected(Object reason) {
    AwaitChain.givePlace(realm, reason, coroutine);
    coroutine.resume(Coroutine.THROW, reason);
  }
}
