package org.lambdajs.engine.builtins.regexp;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class RegExpFamily {
  private RegExpFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    throw new IllegalArgumentException(id.name());
  }
}
