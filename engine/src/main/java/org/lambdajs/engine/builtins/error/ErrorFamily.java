package org.lambdajs.engine.builtins.error;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class ErrorFamily {
  private ErrorFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case TYPE_ERROR_PROTOTYPE,
          REFERENCE_ERROR_PROTOTYPE,
          RANGE_ERROR_PROTOTYPE,
          SYNTAX_ERROR_PROTOTYPE ->
          realm.newObject();
      default -> throw new IllegalArgumentException(id.name());
    };
  }
}
