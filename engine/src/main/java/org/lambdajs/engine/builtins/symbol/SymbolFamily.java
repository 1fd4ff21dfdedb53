package org.lambdajs.engine.builtins.symbol;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class SymbolFamily {
  private SymbolFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return id == Intrinsic.SYMBOL
        ? SymbolConstructorTable.INSTANCE.constructor(realm)
        : SymbolPrototypeTable.INSTANCE.table().create(realm, realm.objectPrototype());
  }
}
