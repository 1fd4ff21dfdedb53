package org.lambdajs.engine.builtins.function;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class FunctionFamily {
  private FunctionFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case FUNCTION_PROTOTYPE, THROW_TYPE_ERROR -> realm.newObject();
      default -> throw new IllegalArgumentException(id.name());
    };
  }
}
