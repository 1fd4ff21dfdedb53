package org.lambdajs.engine.builtins.date;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class DateFamily {
  private DateFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    throw new IllegalArgumentException(id.name());
  }
}
