package org.lambdajs.engine.builtins.bigint;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class BigIntFamily {
  private BigIntFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return id == Intrinsic.BIGINT
        ? BigIntConstructorTable.INSTANCE.constructor(realm)
        : BigIntPrototypeTable.INSTANCE.table().create(realm, realm.objectPrototype());
  }
}
