package org.lambdajs.engine.builtins.disposable;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.operation.Resources;
import org.lambdajs.engine.runtime.value.Descriptions;

/** A {@code DisposableStack} or an {@code AsyncDisposableStack}. */
final class StackObject extends JsObject {
  private final boolean isAsync;

  /** Null once disposed. */
  private @Nullable Resources resources;

  StackObject(JsObject prototype, boolean isAsync, Resources resources) {
    super(prototype);
    this.isAsync = isAsync;
    this.resources = resources;
  }

  static StackObject receiver(Realm realm, Object self, boolean isAsync) {
    if (self instanceof StackObject stack && stack.isAsync == isAsync) {
      return stack;
    }
    throw realm.typeError(
        Descriptions.of(self)
            + (isAsync ? " is not an AsyncDisposableStack" : " is not a DisposableStack"));
  }

  boolean isDisposed() {
    return resources == null;
  }

  private Resources pending(Realm realm) {
    if (resources == null) {
      throw realm.referenceError("The stack is already disposed");
    }
    return resources;
  }

  Object use(Realm realm, Object value) {
    realm.agent.chargeAllocation(Footprint.HEADER);
    pending(realm).add(realm, value, isAsync);
    return value;
  }

  Object adopt(Realm realm, Object value, Object onDispose) {
    pending(realm).defer(new Adoption(realm, Calls.callable(realm, onDispose), value), isAsync);
    return value;
  }

  void defer(Realm realm, Object onDispose) {
    realm.agent.chargeAllocation(Footprint.HEADER);
    pending(realm).defer(Calls.callable(realm, onDispose), isAsync);
  }

  StackObject move(Realm realm, Intrinsic newPrototype) {
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
    StackObject moved = new StackObject(realm.intrinsic(newPrototype), isAsync, pending(realm));
    resources = null;
    return moved;
  }

  /** Marks the stack as disposed, and hands over whatever it still held. */
  Resources release() {
    Resources released = resources == null ? new Resources() : resources;
    resources = null;
    return released;
  }

  /** Passes an adopted value to the function that disposes of it. */
  private static final class Adoption extends NativeFunction {
    private final JsObject onDispose;
    private final Object value;

    Adoption(Realm realm, JsObject onDispose, Object value) {
      super(realm, "", 0);
      this.onDispose = onDispose;
      this.value = value;
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      return onDispose.call(UNDEFINED, value);
    }

    @Override
    public Recipe recipe(Capture capture) {
      throw capture.refusal("a resource that is yet to be disposed");
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<Resources> held = capture.ref(resources);
    boolean awaits = isAsync;
    return Recipe.of(
        copy -> new StackObject(copy.anyPrototype(), awaits, new Resources()),
        (stack, copy) -> stack.resources = held.orNull(copy));
  }
}
