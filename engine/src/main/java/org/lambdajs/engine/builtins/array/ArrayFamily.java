package org.lambdajs.engine.builtins.array;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.object.ArrayStore;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class ArrayFamily {
  private static final MemberTable PROTOTYPE =
      MemberTable.of(
          ArrayPrototypeTable.INSTANCE,
          ArrayMutatorsTable.INSTANCE,
          ArrayCopiersTable.INSTANCE,
          ArrayCallbacksTable.INSTANCE);

  private ArrayFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case ARRAY -> ArrayConstructorTable.INSTANCE.constructor(realm);
      case ARRAY_PROTOTYPE ->
          PROTOTYPE.install(realm, new JsArray(realm.objectPrototype(), ArrayStore.EMPTY, 0));
      case ARRAY_VALUES -> ArrayPrototypeTable.INSTANCE.function(realm, "values");
      case ARRAY_ITERATOR_PROTOTYPE ->
          ArrayIteratorTable.INSTANCE
              .table()
              .create(realm, realm.intrinsic(Intrinsic.ITERATOR_PROTOTYPE));
      default -> throw new IllegalArgumentException(id.name());
    };
  }

  /** The original {@code Array.prototype.toString}, which typed arrays have too. */
  public static JsObject toStringFunction(Realm realm) {
    return ArrayPrototypeTable.INSTANCE.function(realm, "toString");
  }
}
