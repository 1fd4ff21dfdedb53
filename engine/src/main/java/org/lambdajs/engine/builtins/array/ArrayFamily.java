package org.lambdajs.engine.builtins.array;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.ArrayStore;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class ArrayFamily {
  private ArrayFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case ARRAY_PROTOTYPE -> new JsArray(realm.objectPrototype(), ArrayStore.EMPTY, 0);
      default -> throw new IllegalArgumentException(id.name());
    };
  }
}
