package org.lambdajs.engine.builtins.promise;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class PromiseFamily {
  private PromiseFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return id == Intrinsic.PROMISE
        ? PromiseConstructorTable.INSTANCE.constructor(realm)
        : PromisePrototypeTable.INSTANCE.table().create(realm, realm.objectPrototype());
  }
}
