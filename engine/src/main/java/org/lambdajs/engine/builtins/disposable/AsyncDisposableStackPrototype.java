package org.lambdajs.engine.builtins.disposable;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.error.ThrownValue;

/** #sec-properties-of-the-asyncdisposablestack-prototype-object */
@Builtins(value = "AsyncDisposableStack.prototype", tag = "AsyncDisposableStack")
@Link(name = "constructor", to = Intrinsic.ASYNC_DISPOSABLE_STACK)
final class AsyncDisposableStackPrototype {
  private AsyncDisposableStackPrototype() {}

  private static StackObject receiver(Realm realm, Object self) {
    return StackObject.receiver(realm, self, true);
  }

  @Builtin(name = "use", length = 1)
  static Object use(Realm realm, Object self, Object value) {
    return receiver(realm, self).use(realm, value);
  }

  @Builtin(name = "adopt", length = 2)
  static Object adopt(Realm realm, Object self, Object value, Object onDispose) {
    return receiver(realm, self).adopt(realm, value, onDispose);
  }

  @Builtin(name = "defer", length = 1)
  static void defer(Realm realm, Object self, Object onDispose) {
    receiver(realm, self).defer(realm, onDispose);
  }

  @Builtin(name = "move", length = 0)
  static Object move(Realm realm, Object self) {
    return receiver(realm, self).move(realm, Intrinsic.ASYNC_DISPOSABLE_STACK_PROTOTYPE);
  }

  @Builtin(name = "disposeAsync", length = 0, aliases = "@@asyncDispose")
  static Object disposeAsync(Realm realm, Object self) {
    try {
      return AsyncDisposal.start(realm, receiver(realm, self).release());
    } catch (ThrownValue thrown) {
      return PromiseObject.rejected(realm, thrown.value());
    }
  }

  @Getter("disposed")
  static boolean disposed(Realm realm, Object self) {
    return receiver(realm, self).isDisposed();
  }
}
