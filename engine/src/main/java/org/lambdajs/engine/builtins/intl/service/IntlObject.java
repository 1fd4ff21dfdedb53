package org.lambdajs.engine.builtins.intl.service;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.text.IcuAccess;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.heap.Census;
import org.lambdajs.engine.runtime.heap.Measured;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;

/** An instance of any constructor of {@code Intl}. The class of its settings says of which. */
public final class IntlObject extends JsObject implements Measured {
  /** Immutable or thread-safe, and of no realm. */
  private final Object settings;

  private @Nullable BoundMethod boundMethod;

  public IntlObject(Realm realm, JsObject prototype, Object settings) {
    super(prototype);
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
    this.settings = settings;
  }

  /** The first step of each constructor. One that may be called has made itself new.target. */
  public static JsObject prototypeFor(
      Realm realm, Object newTarget, String name, Intrinsic fallback) {
    JsObject target = Calls.requireNew(realm, newTarget, name);
    IcuAccess.require(realm, name);
    return Calls.prototypeFor(realm, target, fallback);
  }

  public static boolean has(Object value, Class<?> kind) {
    return value instanceof IntlObject object && kind.isInstance(object.settings);
  }

  /** The first step of each method. It also proves that the stack has room for ICU4J. */
  public static <T> T settingsOf(Realm realm, Object self, Class<T> kind, String name) {
    if (!has(self, kind)) {
      throw realm.typeError(Descriptions.of(self) + " is not an " + name);
    }
    realm.agent.requireHeadroom();
    return kind.cast(((IntlObject) self).settings);
  }

  public Object settings() {
    return settings;
  }

  /** The object's one function for {@code format} or {@code compare}. */
  public JsObject boundMethod(Realm realm, int length) {
    if (boundMethod == null) {
      boundMethod = new BoundMethod(realm, (BoundMethod.Target) settings, length);
    }
    return boundMethod;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Object shared = settings;
    Ref<BoundMethod> method = capture.ref(boundMethod);
    return Recipe.of(
        copy -> new IntlObject(copy.realm, copy.anyPrototype(), shared),
        (object, copy) -> object.boundMethod = method.orNull(copy));
  }

  @Override
  public boolean measure(Census census) {
    census.addBytes(settings, Results.FORMATTER_BYTES);
    return true;
  }
}
