package org.lambdajs.engine.runtime.async;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;

/** What {@code then} subscribes: it runs a handler and passes the outcome to the next promise. */
public final class ThenReaction extends Reaction implements AwaitChain.Link {
  /** A handler of ours that only passes a rejection on. */
  public interface Relay {}

  private final Realm realm;
  private final PromiseCapability derived;
  private final Object fulfilmentHandler;
  private final Object rejectionHandler;

  /** A handler that is not callable lets the outcome through. */
  public ThenReaction(
      Realm realm, PromiseCapability derived, Object fulfilmentHandler, Object rejectionHandler) {
    this.realm = realm;
    this.derived = derived;
    this.fulfilmentHandler = fulfilmentHandler;
    this.rejectionHandler = rejectionHandler;
  }

  @Override
  public JsObject settles() {
    return derived.promise();
  }

  /** Whether a rejection goes no further than its handler. */
  public boolean catches() {
    return rejectionHandler instanceof JsObject handler
        && handler.isCallable()
        && !(handler instanceof Relay);
  }

  /** A handler that settles another promise, as those of {@code Promise.all} do, leads there. */
  AwaitChain.Link onwardLink() {
    return fulfilmentHandler instanceof AwaitChain.Link handler ? handler : this;
  }

  @Override
  protected void onFulfilled(Object value) {
    handle(fulfilmentHandler, value, false);
  }

  @Override
  protected void onRejected(Object reason) {
    handle(rejectionHandler, reason, true);
  }

  private void handle(Object handler, Object argument, boolean isRejection) {
    if (!(handler instanceof JsObject function && function.isCallable())) {
      passOn(argument, isRejection);
      return;
    }
    Object result;
    try {
      result = function.call(UNDEFINED, argument);
    } catch (ThrownValue | StackOverflowError failure) {
      passOn(PromiseObject.reasonFor(realm, failure), true);
      return;
    }
    passOn(result, false);
  }

  private void passOn(Object result, boolean isRejection) {
    try {
      if (isRejection) {
        derived.reject(result);
      } else {
        derived.resolve(result);
      }
    } catch (ThrownValue | StackOverflowError failure) {
      // A subclass's own resolving function threw. Nobody can catch that, so the host hears of it.
      PromiseObject.rejected(realm, PromiseObject.reasonFor(realm, failure));
    }
  }
}
