package org.lambdajs.engine.builtins.date;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class DateFamily {
  private DateFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return id == Intrinsic.DATE
        ? DateConstructorTable.INSTANCE.constructor(realm)
        : PrototypeMembers.TABLE.create(realm, realm.objectPrototype());
  }

  private static final class PrototypeMembers {
    static final MemberTable TABLE =
        MemberTable.of(
            DatePrototypeTable.INSTANCE, DateGettersTable.INSTANCE, DateSettersTable.INSTANCE);
  }
}
