package org.lambdajs.engine.builtins.reflect;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class ReflectFamily {
  private ReflectFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return id == Intrinsic.PROXY
        ? ProxyConstructorTable.INSTANCE.constructor(realm)
        : ReflectObjectTable.INSTANCE.table().create(realm, realm.objectPrototype());
  }
}
