package org.lambdajs.engine.builtins.object;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;

/** The checks around choosing an object's prototype. */
public final class Prototypes {
  private Prototypes() {}

  /** The value as a prototype: an object, or Java's null for the script's. */
  public static @Nullable JsObject require(Realm realm, Object value) {
    if (value instanceof JsObject object) {
      return object;
    }
    if (value == NULL) {
      return null;
    }
    throw realm.typeError(
        "Object prototype may only be an Object or null: " + Descriptions.of(value));
  }

  /** A primitive keeps its prototype, without an error. */
  static void setOrThrow(Realm realm, Object target, @Nullable JsObject prototype) {
    if (Root.isNullish(target)) {
      throw realm.typeError("Cannot set the prototype of " + target);
    }
    if (target instanceof JsObject object && !object.setPrototypeOf(realm, prototype)) {
      throw realm.typeError(
          "Cannot set the prototype of "
              + Descriptions.of(object)
              + (object.shape.isExtensible()
                  ? ": it is fixed, or the chain would be cyclic"
                  : ": it is not extensible"));
    }
  }
}
