package org.lambdajs.engine.runtime.async;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.JobQueue;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.JsFunction;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-newpromiseresolvethenablejob */
final class ThenableJob implements JobQueue.Job, AwaitChain.Link {
  private final Realm realm;
  private final PromiseObject follower;
  private final JsObject thenable;
  private final JsObject then;

  ThenableJob(Realm realm, PromiseObject follower, JsObject thenable, JsObject then) {
    this.realm = realm;
    this.follower = follower;
    this.thenable = thenable;
    this.then = then;
  }

  @Override
  public JsObject settles() {
    return follower;
  }

  @Override
  public void run() {
    Realm owner = then instanceof JsFunction function ? function.realm : realm;
    PromiseCapability capability = PromiseCapability.over(owner, follower);
    if (thenable instanceof PromiseObject leader
        && BuiltinFunction.is(then, "Promise.prototype.then")
        && leader.isPlain(owner)) {
      leader.subscribe(owner, new ThenReaction(owner, capability, UNDEFINED, UNDEFINED));
      return;
    }
    try {
      then.call(thenable, capability.resolveFunction(), capability.rejectFunction());
    } catch (ThrownValue | StackOverflowError failure) {
      capability.reject(PromiseObject.reasonFor(owner, failure));
    }
  }
}
