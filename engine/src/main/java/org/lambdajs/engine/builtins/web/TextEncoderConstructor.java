package org.lambdajs.engine.builtins.web;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.object.JsObject;

/** {@code TextEncoder}, whose instances have no state. */
@Builtins("TextEncoder")
final class TextEncoderConstructor {
  private TextEncoderConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.TEXT_ENCODER_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget) {
    return new JsObject(
        WebFamily.prototypeFor(realm, newTarget, Intrinsic.TEXT_ENCODER_PROTOTYPE, "TextEncoder"));
  }
}
