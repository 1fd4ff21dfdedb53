package org.lambdajs.engine.builtins.object;

import static org.lambdajs.engine.runtime.value.Conversions.toObject;
import static org.lambdajs.engine.runtime.value.Conversions.toPropertyKey;
import static org.lambdajs.engine.runtime.value.Root.NULL;

import org.lambdajs.engine.builtins.intl.LocaleStrings;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.builtin.Setter;
import org.lambdajs.engine.runtime.function.ArgumentsObject;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.HostValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.OwnProperties;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.object.StringObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.engine.runtime.value.Symbol;

/** #sec-properties-of-the-object-prototype-object */
@Builtins("Object.prototype")
@Link(name = "constructor", to = Intrinsic.OBJECT)
final class ObjectPrototype {
  private ObjectPrototype() {}

  @Builtin(name = "hasOwnProperty", length = 1)
  static boolean hasOwnProperty(Realm realm, Object self, Object name) {
    Object key = toPropertyKey(realm, name);
    return toObject(realm, self).hasOwnProperty(realm, key);
  }

  @Builtin(name = "isPrototypeOf", length = 1)
  static boolean isPrototypeOf(Realm realm, Object self, Object value) {
    return value instanceof JsObject && Calls.inheritsFrom(realm, value, toObject(realm, self));
  }

  @Builtin(name = "propertyIsEnumerable", length = 1)
  static boolean propertyIsEnumerable(Realm realm, Object self, Object name) {
    Object key = toPropertyKey(realm, name);
    return OwnProperties.isEnumerable(realm, toObject(realm, self), key);
  }

  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    String text =
        self instanceof HostValue value
            ? LocaleStrings.ofHostValue(realm, value, locales, options)
            : null;
    return text != null ? text : Properties.invoke(realm, self, "toString");
  }

  /** #sec-object.prototype.tostring */
  @Builtin(name = "toString", length = 0, shared = true)
  static Object toText(Realm realm, Object self) {
    if (self instanceof Root) {
      return self == NULL ? "[object Null]" : "[object Undefined]";
    }
    JsObject object = toObject(realm, self);
    String builtinTag = builtinTag(realm, object);
    Object tag = object.get(realm, Symbol.TO_STRING_TAG);
    return bracketed(realm, Strings.isString(tag) ? tag.toString() : builtinTag);
  }

  private static String builtinTag(Realm realm, JsObject object) {
    if (object.isArray(realm)) {
      return "Array";
    }
    if (object instanceof StringObject) {
      return "String";
    }
    if (object instanceof ArgumentsObject) {
      return "Arguments";
    }
    return object.isCallable() ? "Function" : object.builtinTag();
  }

  /** Libraries test types with these all the time, and a literal compares by identity. */
  private static String bracketed(Realm realm, String tag) {
    return switch (tag) {
      case "Object" -> "[object Object]";
      case "Array" -> "[object Array]";
      case "Function" -> "[object Function]";
      case "String" -> "[object String]";
      case "Number" -> "[object Number]";
      default -> Strings.made(realm, "[object " + tag + "]");
    };
  }

  @Builtin(name = "valueOf", length = 0)
  static Object valueOf(Realm realm, Object self) {
    return toObject(realm, self);
  }

  @Getter("__proto__")
  static Object prototype(Realm realm, Object self) {
    return Root.orNull(toObject(realm, self).getPrototypeOf(realm));
  }

  @Setter("__proto__")
  static void setPrototype(Realm realm, Object self, Object prototype) {
    if (prototype instanceof JsObject || prototype == NULL || Root.isNullish(self)) {
      Prototypes.setOrThrow(realm, self, prototype instanceof JsObject object ? object : null);
    }
  }

  @Builtin(name = "__defineGetter__", length = 2)
  static void defineGetter(Realm realm, Object self, Object name, Object getter) {
    JsObject object = toObject(realm, self);
    PropertyDescriptor descriptor =
        PropertyDescriptor.accessor(Calls.callable(realm, getter), null, Attributes.ALL);
    Properties.defineOrThrow(realm, object, toPropertyKey(realm, name), descriptor);
  }

  @Builtin(name = "__defineSetter__", length = 2)
  static void defineSetter(Realm realm, Object self, Object name, Object setter) {
    JsObject object = toObject(realm, self);
    PropertyDescriptor descriptor =
        PropertyDescriptor.accessor(null, Calls.callable(realm, setter), Attributes.ALL);
    Properties.defineOrThrow(realm, object, toPropertyKey(realm, name), descriptor);
  }

  @Builtin(name = "__lookupGetter__", length = 1)
  static Object lookupGetter(Realm realm, Object self, Object name) {
    return lookUp(realm, toObject(realm, self), toPropertyKey(realm, name)).getter();
  }

  @Builtin(name = "__lookupSetter__", length = 1)
  static Object lookupSetter(Realm realm, Object self, Object name) {
    return lookUp(realm, toObject(realm, self), toPropertyKey(realm, name)).setter();
  }

  private static PropertyDescriptor lookUp(Realm realm, JsObject object, Object key) {
    for (JsObject link = object; link != null; link = link.getPrototypeOf(realm)) {
      realm.agent.charge(1);
      PropertyDescriptor descriptor = link.getOwnProperty(realm, key);
      if (descriptor != null) {
        return descriptor;
      }
    }
    return PropertyDescriptor.EMPTY;
  }
}
