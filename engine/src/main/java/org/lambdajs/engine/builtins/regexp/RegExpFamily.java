package org.lambdajs.engine.builtins.regexp;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class RegExpFamily {
  private RegExpFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case REGEXP ->
          RegExpConstructorTable.INSTANCE.constructor(
              realm, realm.intrinsic(Intrinsic.FUNCTION_PROTOTYPE), ConstructorMembers.TABLE);
      case REGEXP_PROTOTYPE -> PrototypeMembers.TABLE.create(realm, realm.objectPrototype());
      case REGEXP_STRING_ITERATOR_PROTOTYPE ->
          RegExpStringIteratorTable.INSTANCE
              .table()
              .create(realm, realm.intrinsic(Intrinsic.ITERATOR_PROTOTYPE));
      default -> throw new IllegalArgumentException(id.name());
    };
  }

  private static final class ConstructorMembers {
    static final MemberTable TABLE =
        MemberTable.of(RegExpConstructorTable.INSTANCE, LegacyStaticsTable.INSTANCE);
  }

  private static final class PrototypeMembers {
    static final MemberTable TABLE =
        MemberTable.of(
            RegExpPrototypeTable.INSTANCE,
            RegExpMatchingTable.INSTANCE,
            RegExpReplaceTable.INSTANCE,
            RegExpSplitTable.INSTANCE);
  }
}
