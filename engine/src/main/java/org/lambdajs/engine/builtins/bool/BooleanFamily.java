package org.lambdajs.engine.builtins.bool;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PrimitiveObject;

/** Creates the intrinsics of this package. */
public final class BooleanFamily {
  private BooleanFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return id == Intrinsic.BOOLEAN
        ? BooleanConstructorTable.INSTANCE.constructor(realm)
        : BooleanPrototypeTable.INSTANCE
            .table()
            .install(realm, new PrimitiveObject(realm.objectPrototype(), false));
  }
}
