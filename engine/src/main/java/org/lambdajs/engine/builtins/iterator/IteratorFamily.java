package org.lambdajs.engine.builtins.iterator;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinGroup;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class IteratorFamily {
  private IteratorFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case ITERATOR -> IteratorConstructorTable.INSTANCE.constructor(realm);
      case ITERATOR_PROTOTYPE ->
          IteratorPrototypeTable.INSTANCE.table().create(realm, realm.objectPrototype());
      case ITERATOR_HELPER_PROTOTYPE -> derived(realm, LazyIteratorTable.INSTANCE);
      case WRAPPED_ITERATOR_PROTOTYPE -> derived(realm, WrappedIteratorTable.INSTANCE);
      case ASYNC_ITERATOR_PROTOTYPE ->
          AsyncIteratorPrototypeTable.INSTANCE.table().create(realm, realm.objectPrototype());
      default -> throw new IllegalArgumentException(id.name());
    };
  }

  private static JsObject derived(Realm realm, BuiltinGroup group) {
    return group.table().create(realm, realm.intrinsic(Intrinsic.ITERATOR_PROTOTYPE));
  }
}
