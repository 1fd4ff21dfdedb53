package org.lambdajs.engine.builtins.string;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.StringObject;

/** Creates the intrinsics of this package. */
public final class StringFamily {
  private StringFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case STRING -> StringConstructorTable.INSTANCE.constructor(realm);
      case STRING_PROTOTYPE ->
          PrototypeMembers.TABLE.install(realm, new StringObject(realm.objectPrototype(), ""));
      case STRING_ITERATOR_PROTOTYPE ->
          StringIteratorTable.INSTANCE
              .table()
              .create(realm, realm.intrinsic(Intrinsic.ITERATOR_PROTOTYPE));
      default -> throw new IllegalArgumentException(id.name());
    };
  }

  private static final class PrototypeMembers {
    static final MemberTable TABLE =
        MemberTable.of(
            StringPrototypeTable.INSTANCE,
            StringSearchingTable.INSTANCE,
            StringPatternsTable.INSTANCE,
            StringUnicodeTable.INSTANCE,
            StringMarkupTable.INSTANCE);
  }
}
