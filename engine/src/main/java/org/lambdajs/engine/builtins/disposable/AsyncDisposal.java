package org.lambdajs.engine.builtins.disposable;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.operation.Resources;

/** One call of {@code disposeAsync}. */
final class AsyncDisposal extends Reaction {
  private final Realm realm;
  private final Resources resources;
  private final PromiseObject promise;

  private AsyncDisposal(Realm realm, Resources resources) {
    this.realm = realm;
    this.resources = resources;
    this.promise = PromiseObject.pending(realm);
  }

  static PromiseObject start(Realm realm, Resources resources) {
    AsyncDisposal disposal = new AsyncDisposal(realm, resources);
    disposal.proceed();
    return disposal.promise;
  }

  private void proceed() {
    try {
      for (Object next = resources.dispose(realm); next != null; next = resources.dispose(realm)) {
        if (startAwaiting(next)) {
          return;
        }
      }
      promise.resolve(realm, UNDEFINED);
    } catch (ThrownValue | StackOverflowError failure) {
      promise.reject(realm, PromiseObject.reasonFor(realm, failure));
    }
  }

  private boolean startAwaiting(Object value) {
    try {
      awaitValue(realm, value);
      return true;
    } catch (ThrownValue thrown) {
      resources.addError(realm, thrown.value());
      return false;
    }
  }

  @Override
  protected void onFulfilled(Object value) {
    proceed();
  }

  @Override
  protected void onRejected(Object reason) {
    resources.addError(realm, reason);
    proceed();
  }
}
