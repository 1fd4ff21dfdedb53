package org.lambdajs.engine.builtins.disposable;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;

/** #sec-properties-of-the-disposablestack-prototype-object */
@Builtins(value = "DisposableStack.prototype", tag = "DisposableStack")
@Link(name = "constructor", to = Intrinsic.DISPOSABLE_STACK)
final class DisposableStackPrototype {
  private DisposableStackPrototype() {}

  private static StackObject receiver(Realm realm, Object self) {
    return StackObject.receiver(realm, self, false);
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
    return receiver(realm, self).move(realm, Intrinsic.DISPOSABLE_STACK_PROTOTYPE);
  }

  @Builtin(name = "dispose", length = 0, aliases = "@@dispose")
  static void dispose(Realm realm, Object self) {
    receiver(realm, self).release().dispose(realm);
  }

  @Getter("disposed")
  static boolean disposed(Realm realm, Object self) {
    return receiver(realm, self).isDisposed();
  }
}
