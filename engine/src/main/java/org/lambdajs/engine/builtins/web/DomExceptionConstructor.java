package org.lambdajs.engine.builtins.web;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;

/** The error of the web platform, whose kind is its {@code name}. */
@Builtins("DOMException")
final class DomExceptionConstructor {
  private DomExceptionConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.DOM_EXCEPTION_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object message, Object name) {
    JsObject prototype =
        WebFamily.prototypeFor(realm, newTarget, Intrinsic.DOM_EXCEPTION_PROTOTYPE, "DOMException");
    String text = message == UNDEFINED ? "" : toStr(realm, message);
    return create(realm, prototype, name == UNDEFINED ? "Error" : toStr(realm, name), text);
  }

  static ThrownValue error(Realm realm, String name, String message) {
    return ThrownValue.of(
        realm, create(realm, realm.intrinsic(Intrinsic.DOM_EXCEPTION_PROTOTYPE), name, message));
  }

  private static ErrorObject create(Realm realm, JsObject prototype, String name, String message) {
    ErrorObject error = ErrorObject.create(realm, prototype, message);
    realm.agent.chargeAllocation(Footprint.ofString(name.length()));
    error.putOwn("name", name, Attributes.HIDDEN);
    error.putOwn("stack", ErrorObject.summary(error) + error.trace(), Attributes.HIDDEN);
    return error;
  }
}
