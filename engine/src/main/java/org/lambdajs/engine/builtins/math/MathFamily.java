package org.lambdajs.engine.builtins.math;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class MathFamily {
  private MathFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return MathObjectTable.INSTANCE.table().create(realm, realm.objectPrototype());
  }
}
