package org.lambdajs.engine.builtins.number;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PrimitiveObject;

/** Creates the intrinsics of this package. */
public final class NumberFamily {
  private NumberFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return id == Intrinsic.NUMBER
        ? NumberConstructorTable.INSTANCE.constructor(realm)
        : NumberPrototypeTable.INSTANCE
            .table()
            .install(realm, new PrimitiveObject(realm.objectPrototype(), 0));
  }

  /** {@code parseInt} or {@code parseFloat}, which {@code Number} shares with the global object. */
  public static JsObject parser(Realm realm, String name) {
    return NumberConstructorTable.INSTANCE.function(realm, name);
  }
}
