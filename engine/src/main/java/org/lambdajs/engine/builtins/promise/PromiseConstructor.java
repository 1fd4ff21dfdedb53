package org.lambdajs.engine.builtins.promise;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseCapability;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;

/** #sec-promise-constructor */
@Builtins("Promise")
final class PromiseConstructor {
  private PromiseConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.PROMISE_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object executor) {
    JsObject target = Calls.requireNew(realm, newTarget, "Promise");
    JsObject function = Calls.callable(realm, executor);
    PromiseObject promise =
        new PromiseObject(Calls.prototypeFor(realm, target, Intrinsic.PROMISE_PROTOTYPE));
    PromiseCapability capability = PromiseCapability.over(realm, promise);
    try {
      function.call(UNDEFINED, capability.resolveFunction(), capability.rejectFunction());
    } catch (ThrownValue | StackOverflowError failure) {
      capability.reject(PromiseObject.reasonFor(realm, failure));
    }
    return promise;
  }

  /** #sec-promise.resolve */
  @Builtin(name = "resolve", length = 1)
  static Object resolve(Realm realm, Object self, Object value) {
    if (self == realm.intrinsic(Intrinsic.PROMISE)) {
      return PromiseObject.of(realm, value);
    }
    if (self instanceof JsObject
        && value instanceof PromiseObject promise
        && promise.get(realm, "constructor") == self) {
      return promise;
    }
    PromiseCapability capability = PromiseCapability.create(realm, self);
    capability.resolve(value);
    return capability.promise();
  }

  /** #sec-promise.reject */
  @Builtin(name = "reject", length = 1)
  static Object reject(Realm realm, Object self, Object reason) {
    PromiseCapability capability = PromiseCapability.create(realm, self);
    capability.rejectForScript(reason);
    return capability.promise();
  }

  /** #sec-promise.try */
  @Builtin(name = "try", length = 1)
  static Object attempt(Realm realm, Object self, Object callback, Object... arguments) {
    PromiseCapability capability = PromiseCapability.create(realm, self);
    Object result;
    try {
      result = Calls.callable(realm, callback).invoke(UNDEFINED, arguments);
    } catch (ThrownValue | StackOverflowError failure) {
      capability.reject(PromiseObject.reasonFor(realm, failure));
      return capability.promise();
    }
    capability.resolve(result);
    return capability.promise();
  }

  /** #sec-promise.withResolvers */
  @Builtin(name = "withResolvers", length = 0)
  static Object withResolvers(Realm realm, Object self) {
    PromiseCapability capability = PromiseCapability.create(realm, self);
    JsObject result = realm.newObject(3);
    result.putOwn("promise", capability.promise(), Attributes.ALL);
    result.putOwn("resolve", capability.resolveFunction(), Attributes.ALL);
    result.putOwn("reject", capability.rejectFunction(), Attributes.ALL);
    return result;
  }

  /** #sec-promise.all */
  @Builtin(name = "all", length = 1)
  static Object all(Realm realm, Object self, Object iterable) {
    return Combination.start(realm, self, iterable, Combination.Kind.ALL);
  }

  /** #sec-promise.allsettled */
  @Builtin(name = "allSettled", length = 1)
  static Object allSettled(Realm realm, Object self, Object iterable) {
    return Combination.start(realm, self, iterable, Combination.Kind.ALL_SETTLED);
  }

  /** #sec-promise.any */
  @Builtin(name = "any", length = 1)
  static Object any(Realm realm, Object self, Object iterable) {
    return Combination.start(realm, self, iterable, Combination.Kind.ANY);
  }

  /** #sec-promise.race */
  @Builtin(name = "race", length = 1)
  static Object race(Realm realm, Object self, Object iterable) {
    return Combination.start(realm, self, iterable, Combination.Kind.RACE);
  }

  @Getter("@@species")
  static Object species(Realm realm, Object self) {
    return self;
  }
}
