package org.lambdajs.engine.builtins.json;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class JsonFamily {
  private JsonFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return JsonObjectTable.INSTANCE.table().create(realm, realm.objectPrototype());
  }
}
