package org.lambdajs.engine.builtins.web;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;

/** Creates the intrinsics of this package, and reads the arguments that they have in common. */
public final class WebFamily {
  private WebFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case DOM_EXCEPTION -> DomExceptionConstructorTable.INSTANCE.constructor(realm);
      case DOM_EXCEPTION_PROTOTYPE ->
          DomExceptionPrototypeTable.INSTANCE
              .table()
              .create(realm, realm.intrinsic(Intrinsic.ERROR_PROTOTYPE));
      case TEXT_DECODER -> TextDecoderConstructorTable.INSTANCE.constructor(realm);
      case TEXT_DECODER_PROTOTYPE ->
          TextDecoderPrototypeTable.INSTANCE.table().create(realm, realm.objectPrototype());
      case TEXT_ENCODER -> TextEncoderConstructorTable.INSTANCE.constructor(realm);
      case TEXT_ENCODER_PROTOTYPE ->
          TextEncoderPrototypeTable.INSTANCE.table().create(realm, realm.objectPrototype());
      default -> throw new IllegalArgumentException(id.name());
    };
  }

  static JsObject prototypeFor(
      Realm realm, Object newTarget, Intrinsic fallback, String constructorName) {
    if (newTarget instanceof JsObject target) {
      return Calls.prototypeFor(realm, target, fallback);
    }
    throw realm.typeError("Constructor " + constructorName + " requires 'new'");
  }

  /** One member of an argument that is an object of options, or absent. */
  static Object option(Realm realm, Object options, String name) {
    if (options instanceof JsObject object) {
      return object.get(realm, name);
    }
    if (Root.isNullish(options)) {
      return UNDEFINED;
    }
    throw realm.typeError("The options must be an object, not " + Descriptions.of(options));
  }
}
