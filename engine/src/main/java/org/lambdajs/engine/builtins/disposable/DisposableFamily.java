package org.lambdajs.engine.builtins.disposable;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class DisposableFamily {
  private DisposableFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case DISPOSABLE_STACK -> DisposableStackConstructorTable.INSTANCE.constructor(realm);
      case ASYNC_DISPOSABLE_STACK ->
          AsyncDisposableStackConstructorTable.INSTANCE.constructor(realm);
      case DISPOSABLE_STACK_PROTOTYPE ->
          DisposableStackPrototypeTable.INSTANCE.table().create(realm, realm.objectPrototype());
      case ASYNC_DISPOSABLE_STACK_PROTOTYPE ->
          AsyncDisposableStackPrototypeTable.INSTANCE
              .table()
              .create(realm, realm.objectPrototype());
      default -> throw new IllegalArgumentException(id.name());
    };
  }
}
