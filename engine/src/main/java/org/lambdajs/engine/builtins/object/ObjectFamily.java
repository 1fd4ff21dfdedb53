package org.lambdajs.engine.builtins.object;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class ObjectFamily {
  private ObjectFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case OBJECT_PROTOTYPE -> new JsObject(null);
      default -> throw new IllegalArgumentException(id.name());
    };
  }
}
