package org.lambdajs.engine.builtins.bool;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-properties-of-the-boolean-prototype-object */
@Builtins("Boolean.prototype")
@Link(name = "constructor", to = Intrinsic.BOOLEAN)
final class BooleanPrototype {
  private BooleanPrototype() {}

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self) {
    return String.valueOf(valueOf(realm, self));
  }

  @Builtin(name = "valueOf", length = 0)
  static boolean valueOf(Realm realm, Object self) {
    if (PrimitiveObject.unwrap(self) instanceof Boolean truth) {
      return truth;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a boolean");
  }
}
