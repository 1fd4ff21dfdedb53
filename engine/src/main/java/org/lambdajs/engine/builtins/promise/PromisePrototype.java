package org.lambdajs.engine.builtins.promise;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseCapability;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.ThenReaction;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-properties-of-the-promise-prototype-object */
@Builtins(value = "Promise.prototype", tag = "Promise")
@Link(name = "constructor", to = Intrinsic.PROMISE)
final class PromisePrototype {
  private PromisePrototype() {}

  /** #sec-promise.prototype.then */
  @Builtin(name = "then", length = 2)
  static Object then(Realm realm, Object self, Object onFulfilled, Object onRejected) {
    if (!(self instanceof PromiseObject promise)) {
      throw realm.typeError(Descriptions.of(self) + " is not a Promise");
    }
    PromiseCapability derived =
        promise.isPlain(realm)
            ? PromiseCapability.create(realm)
            : PromiseCapability.create(
                realm, Calls.speciesConstructor(realm, promise, Intrinsic.PROMISE));
    promise.subscribe(realm, new ThenReaction(realm, derived, onFulfilled, onRejected));
    return derived.promise();
  }

  /** #sec-promise.prototype.catch */
  @Builtin(name = "catch", length = 1)
  static Object onRejection(Realm realm, Object self, Object onRejected) {
    return Properties.invoke(realm, self, "then", UNDEFINED, onRejected);
  }

  /** #sec-promise.prototype.finally */
  @Builtin(name = "finally", length = 1)
  static Object onSettlement(Realm realm, Object self, Object onFinally) {
    if (!(self instanceof JsObject promise)) {
      throw realm.typeError(Descriptions.of(self) + " is not a Promise");
    }
    JsObject constructor = Calls.speciesConstructor(realm, promise, Intrinsic.PROMISE);
    if (!(onFinally instanceof JsObject callback && callback.isCallable())) {
      return Properties.invoke(realm, promise, "then", onFinally, onFinally);
    }
    return Properties.invoke(
        realm,
        promise,
        "then",
        new FinallyHandler(realm, constructor, callback, false),
        new FinallyHandler(realm, constructor, callback, true));
  }

  /** Runs the callback, waits for its result, and then repeats the original outcome. */
  private static final class FinallyHandler extends NativeFunction implements ThenReaction.Relay {
    private final JsObject constructor;
    private final JsObject callback;
    private final boolean rejected;

    FinallyHandler(Realm realm, JsObject constructor, JsObject callback, boolean rejected) {
      super(realm, "", 1);
      this.constructor = constructor;
      this.callback = callback;
      this.rejected = rejected;
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      Object promise = PromiseConstructor.resolve(realm, constructor, callback.call(UNDEFINED));
      return Properties.invoke(
          realm, promise, "then", new Replay(realm, CallArguments.at(arguments, 0), rejected));
    }

    @Override
    public Recipe recipe(Capture capture) {
      throw capture.refusal("a callback of finally");
    }
  }

  private static final class Replay extends NativeFunction {
    private final Object outcome;
    private final boolean rejected;

    Replay(Realm realm, Object outcome, boolean rejected) {
      super(realm, "", 0);
      this.outcome = outcome;
      this.rejected = rejected;
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      if (rejected) {
        throw ThrownValue.of(realm, outcome);
      }
      return outcome;
    }

    @Override
    public Recipe recipe(Capture capture) {
      throw capture.refusal("a callback of finally");
    }
  }
}
