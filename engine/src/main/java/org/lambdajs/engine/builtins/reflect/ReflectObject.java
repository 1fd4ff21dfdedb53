package org.lambdajs.engine.builtins.reflect;

import static org.lambdajs.engine.runtime.value.Conversions.toPropertyKey;

import org.lambdajs.engine.builtins.object.Descriptors;
import org.lambdajs.engine.builtins.object.Enumeration;
import org.lambdajs.engine.builtins.object.Prototypes;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;

/** #sec-reflect-object */
@Builtins(value = "Reflect", tag = "Reflect")
final class ReflectObject {
  private ReflectObject() {}

  @Builtin(name = "apply", length = 3)
  static Object apply(Realm realm, Object self, Object target, Object receiver, Object arguments) {
    return Calls.callable(realm, target)
        .invoke(receiver, Properties.listFromArrayLike(realm, arguments));
  }

  @Builtin(name = "construct", length = 2)
  static Object construct(
      Realm realm, Object self, Object target, Object arguments, Object... newTarget) {
    JsObject constructor = Calls.constructor(realm, target);
    return constructor.instantiate(
        newTarget.length == 0 ? constructor : Calls.constructor(realm, newTarget[0]),
        Properties.listFromArrayLike(realm, arguments));
  }

  @Builtin(name = "defineProperty", length = 3)
  static boolean defineProperty(
      Realm realm, Object self, Object target, Object key, Object attributes) {
    return object(realm, target)
        .defineOwnProperty(realm, toPropertyKey(realm, key), Descriptors.read(realm, attributes));
  }

  @Builtin(name = "deleteProperty", length = 2)
  static boolean deleteProperty(Realm realm, Object self, Object target, Object key) {
    return object(realm, target).delete(realm, toPropertyKey(realm, key));
  }

  @Builtin(name = "get", length = 2)
  static Object get(Realm realm, Object self, Object target, Object key, Object... receiver) {
    return object(realm, target)
        .get(realm, toPropertyKey(realm, key), receiver.length == 0 ? target : receiver[0]);
  }

  @Builtin(name = "getOwnPropertyDescriptor", length = 2)
  static Object getOwnPropertyDescriptor(Realm realm, Object self, Object target, Object key) {
    return Descriptors.describe(
        realm, object(realm, target).getOwnProperty(realm, toPropertyKey(realm, key)));
  }

  @Builtin(name = "getPrototypeOf", length = 1)
  static Object getPrototypeOf(Realm realm, Object self, Object target) {
    return Root.orNull(object(realm, target).getPrototypeOf(realm));
  }

  @Builtin(name = "has", length = 2)
  static boolean has(Realm realm, Object self, Object target, Object key) {
    return object(realm, target).hasProperty(realm, toPropertyKey(realm, key));
  }

  @Builtin(name = "isExtensible", length = 1)
  static boolean isExtensible(Realm realm, Object self, Object target) {
    return object(realm, target).isExtensible(realm);
  }

  @Builtin(name = "ownKeys", length = 1)
  static Object ownKeys(Realm realm, Object self, Object target) {
    return Enumeration.keyArray(realm, object(realm, target).ownKeys(realm));
  }

  @Builtin(name = "preventExtensions", length = 1)
  static boolean preventExtensions(Realm realm, Object self, Object target) {
    return object(realm, target).preventExtensions(realm);
  }

  @Builtin(name = "set", length = 3)
  static boolean set(
      Realm realm, Object self, Object target, Object key, Object value, Object... receiver) {
    return object(realm, target)
        .set(realm, toPropertyKey(realm, key), value, receiver.length == 0 ? target : receiver[0]);
  }

  @Builtin(name = "setPrototypeOf", length = 2)
  static boolean setPrototypeOf(Realm realm, Object self, Object target, Object prototype) {
    return object(realm, target).setPrototypeOf(realm, Prototypes.require(realm, prototype));
  }

  private static JsObject object(Realm realm, Object target) {
    if (target instanceof JsObject object) {
      return object;
    }
    throw realm.typeError("Reflect works on objects, not on " + Descriptions.of(target));
  }
}
