package org.lambdajs.engine.builtins.error;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class ErrorFamily {
  private ErrorFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case ERROR -> ErrorConstructorTable.INSTANCE.constructor(realm);
      case ERROR_PROTOTYPE ->
          ErrorPrototypeTable.INSTANCE.table().create(realm, realm.objectPrototype());
      default -> ErrorKind.create(realm, id);
    };
  }
}
