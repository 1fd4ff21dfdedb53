package org.lambdajs.engine.builtins.string;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class StringFamily {
  private StringFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    throw new IllegalArgumentException(id.name());
  }
}
