package org.lambdajs.engine.builtins.generator;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinGroup;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class GeneratorFamily {
  private GeneratorFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case GENERATOR_FUNCTION -> constructor(realm, GeneratorFunctionConstructorTable.INSTANCE);
      case ASYNC_FUNCTION -> constructor(realm, AsyncFunctionConstructorTable.INSTANCE);
      case ASYNC_GENERATOR_FUNCTION ->
          constructor(realm, AsyncGeneratorFunctionConstructorTable.INSTANCE);
      case GENERATOR_FUNCTION_PROTOTYPE ->
          prototype(realm, GeneratorFunctionPrototypeTable.INSTANCE, Intrinsic.FUNCTION_PROTOTYPE);
      case ASYNC_FUNCTION_PROTOTYPE ->
          prototype(realm, AsyncFunctionPrototypeTable.INSTANCE, Intrinsic.FUNCTION_PROTOTYPE);
      case ASYNC_GENERATOR_FUNCTION_PROTOTYPE ->
          prototype(
              realm, AsyncGeneratorFunctionPrototypeTable.INSTANCE, Intrinsic.FUNCTION_PROTOTYPE);
      case GENERATOR_PROTOTYPE ->
          prototype(realm, GeneratorPrototypeTable.INSTANCE, Intrinsic.ITERATOR_PROTOTYPE);
      case ASYNC_GENERATOR_PROTOTYPE ->
          prototype(
              realm, AsyncGeneratorPrototypeTable.INSTANCE, Intrinsic.ASYNC_ITERATOR_PROTOTYPE);
      default -> throw new IllegalArgumentException(id.name());
    };
  }

  private static JsObject constructor(Realm realm, BuiltinGroup group) {
    return group.constructor(realm, realm.intrinsic(Intrinsic.FUNCTION), group.table());
  }

  private static JsObject prototype(Realm realm, BuiltinGroup group, Intrinsic parent) {
    return group.table().create(realm, realm.intrinsic(parent));
  }
}
