package org.lambdajs.engine.builtins.memory;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class MemoryFamily {
  private MemoryFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case WEAK_REF -> WeakRefConstructorTable.INSTANCE.constructor(realm);
      case WEAK_REF_PROTOTYPE ->
          WeakRefObjectTable.INSTANCE.table().create(realm, realm.objectPrototype());
      case FINALIZATION_REGISTRY ->
          FinalizationRegistryConstructorTable.INSTANCE.constructor(realm);
      case FINALIZATION_REGISTRY_PROTOTYPE ->
          FinalizationRegistryObjectTable.INSTANCE.table().create(realm, realm.objectPrototype());
      default -> throw new IllegalArgumentException(id.name());
    };
  }
}
