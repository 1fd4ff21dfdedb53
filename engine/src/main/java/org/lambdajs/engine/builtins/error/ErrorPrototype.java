package org.lambdajs.engine.builtins.error;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.builtin.Value;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-properties-of-the-error-prototype-object */
@Builtins("Error.prototype")
@Link(name = "constructor", to = Intrinsic.ERROR)
final class ErrorPrototype {
  @Value(name = "name", attributes = Attributes.HIDDEN)
  static final String NAME = "Error";

  @Value(name = "message", attributes = Attributes.HIDDEN)
  static final String MESSAGE = "";

  private ErrorPrototype() {}

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self) {
    if (!(self instanceof JsObject error)) {
      throw realm.typeError(
          "Error.prototype.toString needs an object, not " + Descriptions.of(self));
    }
    String name = text(realm, error, "name", NAME);
    String message = text(realm, error, "message", MESSAGE);
    Object head = name.isEmpty() || message.isEmpty() ? name : Strings.concat(realm, name, ": ");
    return Strings.concat(realm, head, message);
  }

  private static String text(Realm realm, JsObject error, String key, String ifUndefined) {
    Object value = error.get(realm, key);
    return value == UNDEFINED ? ifUndefined : toStr(realm, value);
  }
}
