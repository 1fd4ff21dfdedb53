package org.lambdajs.engine.builtins.intl;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package and those below it. */
public final class IntlFamily {
  private IntlFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case INTL -> realm.newObject();
      default -> throw new IllegalArgumentException(id.name());
    };
  }
}
