package org.lambdajs.engine.builtins.function;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;

/** Creates the intrinsics of this package. */
public final class FunctionFamily {
  private FunctionFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case FUNCTION -> FunctionConstructorTable.INSTANCE.constructor(realm);
      case FUNCTION_PROTOTYPE ->
          FunctionPrototypeTable.INSTANCE.table().install(realm, new EmptyFunction(realm));
      case THROW_TYPE_ERROR -> RestrictedAccessor.create(realm);
      default -> throw new IllegalArgumentException(id.name());
    };
  }

  /** {@code Function.prototype}, which is itself a function. */
  private static final class EmptyFunction extends NativeFunction {
    EmptyFunction(Realm realm) {
      super(realm, realm.objectPrototype(), "", 0);
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      return UNDEFINED;
    }

    @Override
    public Recipe recipe(Capture capture) {
      return capture.intrinsic(this);
    }
  }
}
