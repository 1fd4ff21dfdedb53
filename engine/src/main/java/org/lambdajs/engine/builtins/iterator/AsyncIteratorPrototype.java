package org.lambdajs.engine.builtins.iterator;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.async.Reaction;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;

/** #sec-asynciteratorprototype */
@Builtins("AsyncIterator.prototype")
final class AsyncIteratorPrototype {
  private AsyncIteratorPrototype() {}

  @Builtin(name = "@@asyncIterator", length = 0)
  static Object asyncIterator(Realm realm, Object self) {
    return self;
  }

  @Builtin(name = "@@asyncDispose", length = 0)
  static Object asyncDispose(Realm realm, Object self) {
    PromiseObject promise = PromiseObject.pending(realm);
    try {
      JsObject method = Properties.getMethod(realm, self, "return");
      if (method == null) {
        promise.resolve(realm, UNDEFINED);
      } else {
        new Disposal(realm, promise).awaitValue(realm, method.call(self));
      }
    } catch (ThrownValue | StackOverflowError failure) {
      promise.reject(realm, PromiseObject.reasonFor(realm, failure));
    }
    return promise;
  }

  /** Waits for the result of {@code return}, and drops its value. */
  private static final class Disposal extends Reaction {
    private final Realm realm;
    private final PromiseObject promise;

    Disposal(Realm realm, PromiseObject promise) {
      this.realm = realm;
      this.promise = promise;
    }

    @Override
    protected void onFulfilled(Object value) {
      promise.resolve(realm, UNDEFINED);
    }

    @Override
    protected void onRejected(Object reason) {
      promise.reject(realm, reason);
    }
  }
}
