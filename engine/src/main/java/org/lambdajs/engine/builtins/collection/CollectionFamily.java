package org.lambdajs.engine.builtins.collection;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinGroup;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class CollectionFamily {
  private CollectionFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case MAP -> MapConstructorTable.INSTANCE.constructor(realm);
      case SET -> SetConstructorTable.INSTANCE.constructor(realm);
      case WEAK_MAP -> WeakMapConstructorTable.INSTANCE.constructor(realm);
      case WEAK_SET -> WeakSetConstructorTable.INSTANCE.constructor(realm);
      case MAP_PROTOTYPE ->
          prototype(realm, MapPrototypeTable.INSTANCE, Intrinsic.OBJECT_PROTOTYPE);
      case SET_PROTOTYPE ->
          prototype(realm, SetPrototypeTable.INSTANCE, Intrinsic.OBJECT_PROTOTYPE);
      case WEAK_MAP_PROTOTYPE ->
          prototype(realm, WeakMapPrototypeTable.INSTANCE, Intrinsic.OBJECT_PROTOTYPE);
      case WEAK_SET_PROTOTYPE ->
          prototype(realm, WeakSetPrototypeTable.INSTANCE, Intrinsic.OBJECT_PROTOTYPE);
      case MAP_ITERATOR_PROTOTYPE ->
          prototype(realm, MapIteratorTable.INSTANCE, Intrinsic.ITERATOR_PROTOTYPE);
      case SET_ITERATOR_PROTOTYPE ->
          prototype(realm, SetIteratorTable.INSTANCE, Intrinsic.ITERATOR_PROTOTYPE);
      default -> throw new IllegalArgumentException(id.name());
    };
  }

  private static JsObject prototype(Realm realm, BuiltinGroup group, Intrinsic parent) {
    return group.table().create(realm, realm.intrinsic(parent));
  }
}
