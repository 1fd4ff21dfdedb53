package org.lambdajs.engine.builtins.function;

import static org.lambdajs.engine.runtime.value.Conversions.toIntegerOrInfinity;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.builtin.Value;
import org.lambdajs.engine.runtime.function.BoundFunction;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.JsFunction;
import org.lambdajs.engine.runtime.object.Accessor;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-properties-of-the-function-prototype-object */
@Builtins("Function.prototype")
@Link(name = "constructor", to = Intrinsic.FUNCTION)
final class FunctionPrototype {
  @Value(name = "length", attributes = Attributes.CONFIGURABLE)
  static final int LENGTH = 0;

  @Value(name = "name", attributes = Attributes.CONFIGURABLE)
  static final String NAME = "";

  private FunctionPrototype() {}

  @Value(name = "arguments", attributes = Attributes.ACCESSOR | Attributes.CONFIGURABLE)
  static Object arguments(Realm realm) {
    return caller(realm);
  }

  @Value(name = "caller", attributes = Attributes.ACCESSOR | Attributes.CONFIGURABLE)
  static Object caller(Realm realm) {
    JsObject restricted = realm.intrinsic(Intrinsic.THROW_TYPE_ERROR);
    return new Accessor(restricted, restricted);
  }

  @Builtin(name = "apply", length = 2)
  static Object apply(Realm realm, Object self, Object receiver, Object arguments) {
    JsObject function = Calls.callable(realm, self);
    return Root.isNullish(arguments)
        ? function.call(receiver)
        : function.invoke(receiver, Properties.listFromArrayLike(realm, arguments));
  }

  /** #sec-function.prototype.bind */
  @Builtin(name = "bind", length = 1)
  static Object bind(Realm realm, Object self, Object receiver, Object... arguments) {
    JsObject target = Calls.callable(realm, self);
    JsObject bound =
        new BoundFunction(realm, target.getPrototypeOf(realm), target, receiver, arguments);
    // Asking a closure for its properties would create them all, its prototype object included.
    FunctionInfo untouched =
        target instanceof Closure closure && closure.shape.isLazy() ? closure.info() : null;
    double length = untouched != null ? untouched.length() : lengthOf(realm, target);
    bound.putOwn(
        "length", Numbers.box(Math.max(length - arguments.length, 0)), Attributes.CONFIGURABLE);
    Object name = untouched != null ? untouched.name() : target.get(realm, "name");
    bound.putOwn(
        "name",
        Strings.concat(realm, "bound ", Strings.isString(name) ? name : ""),
        Attributes.CONFIGURABLE);
    return bound;
  }

  private static double lengthOf(Realm realm, JsObject function) {
    Object length =
        function.hasOwnProperty(realm, "length") ? function.get(realm, "length") : UNDEFINED;
    return Numbers.isNumber(length) ? toIntegerOrInfinity(realm, length) : 0;
  }

  @Builtin(name = "call", length = 1)
  static Object call(Realm realm, Object self, Object receiver, Object... arguments) {
    return Calls.callable(realm, self).invoke(receiver, arguments);
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self) {
    return Calls.callable(realm, self) instanceof JsFunction function
        ? function.sourceText()
        : "function () { [native code] }";
  }

  @Builtin(name = "@@hasInstance", length = 1, attributes = Attributes.NONE)
  static boolean hasInstance(Realm realm, Object self, Object value) {
    return Calls.ordinaryHasInstance(realm, self, value);
  }
}
