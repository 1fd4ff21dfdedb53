package org.lambdajs.engine.runtime.operation;

import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.PrivateMembers;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Symbol;

/** Defines the members of object literals and classes, and deletes and copies properties. */
public final class Members {
  private Members() {}

  /** Names a new function after a computed key. */
  public static void nameFunction(Realm realm, JsObject function, Object key, String prefix) {
    String name = Keys.functionName(key);
    if (key instanceof Symbol || !prefix.isEmpty()) {
      name = prefix + name;
      realm.agent.chargeTemporary(Footprint.ofString(name.length()));
    }
    function.putOwn("name", name, Attributes.CONFIGURABLE);
  }

  public static void defineMethod(Realm realm, JsObject target, Object key, Object method) {
    Properties.defineOrThrow(
        realm, target, key, PropertyDescriptor.data(method, Attributes.HIDDEN));
  }

  public static void defineGetter(
      Realm realm, JsObject target, Object key, Object getter, boolean enumerable) {
    Properties.defineOrThrow(realm, target, key, accessor(enumerable).withGetter(getter));
  }

  public static void defineSetter(
      Realm realm, JsObject target, Object key, Object setter, boolean enumerable) {
    Properties.defineOrThrow(realm, target, key, accessor(enumerable).withSetter(setter));
  }

  private static PropertyDescriptor accessor(boolean enumerable) {
    return PropertyDescriptor.EMPTY
        .with(Attributes.ENUMERABLE, enumerable)
        .with(Attributes.CONFIGURABLE, true);
  }

  public static void setLiteralPrototype(Realm realm, JsObject literal, Object prototype) {
    if (prototype instanceof JsObject || prototype == NULL) {
      literal.setPrototypeOf(realm, prototype instanceof JsObject object ? object : null);
    }
  }

  /** The {@code prototype} of a class that extends {@code parent}. */
  public static JsObject newDerivedPrototype(Realm realm, Object parent) {
    Object inherited = NULL;
    if (parent != NULL) {
      if (!Calls.isConstructor(parent)) {
        throw realm.typeError(
            "Class extends value " + Descriptions.of(parent) + " is not a constructor or null");
      }
      inherited = ((JsObject) parent).get(realm, "prototype");
    }
    if (inherited != NULL && !(inherited instanceof JsObject)) {
      throw realm.typeError(
          "Class extends value does not have valid prototype property "
              + Descriptions.of(inherited));
    }
    return ShapeTree.forLiteral(0).allocate(inherited instanceof JsObject object ? object : null);
  }

  /** Ties a new class's constructor to its prototype, and to its parent if that is an object. */
  public static void linkClass(JsObject constructor, JsObject prototype, Object parent) {
    if (parent instanceof JsObject object) {
      constructor.prototype = object;
    }
    constructor.putOwn("prototype", prototype, Attributes.NONE);
    prototype.putOwn("constructor", constructor, Attributes.HIDDEN);
  }

  public static boolean hasPrivate(Realm realm, Object target, Object name) {
    if (target instanceof JsObject object) {
      return PrivateMembers.has(object, name);
    }
    throw realm.typeError(
        "Cannot use 'in' to search for '" + name + "' in " + Descriptions.of(target));
  }

  public static Object getSuper(Realm realm, Object start, Object key, Object receiver) {
    return start instanceof JsObject object
        ? object.get(realm, Conversions.toPropertyKey(realm, key), receiver)
        : Properties.getElement(realm, start, key);
  }

  public static void setSuper(
      Realm realm, Object start, Object key, Object value, Object receiver, boolean strict) {
    if (!(start instanceof JsObject object)) {
      Properties.setElement(realm, start, key, value, strict);
      return;
    }
    Object converted = Conversions.toPropertyKey(realm, key);
    if (!object.set(realm, converted, value, receiver) && strict) {
      throw Properties.cannotAssign(realm, receiver, converted);
    }
  }

  public static boolean delete(Realm realm, Object base, Object key, boolean strict) {
    JsObject object = Conversions.toObject(realm, base);
    Object converted = Conversions.toPropertyKey(realm, key);
    if (strict) {
      Properties.deleteOrThrow(realm, object, converted);
      return true;
    }
    return object.delete(realm, converted);
  }

  /** A new object with the source's properties. */
  public static JsObject clone(Realm realm, Object source) {
    JsObject twin = source instanceof JsObject object ? Storage.clonePlain(realm, object) : null;
    return twin != null ? twin : copy(realm, realm.newObject(), source, null);
  }

  /** #sec-copydataproperties; {@code excluded} holds converted keys. */
  public static JsObject copy(
      Realm realm, JsObject target, Object source, @Nullable JsArray excluded) {
    if (Root.isNullish(source)) {
      return target;
    }
    JsObject from = Conversions.toObject(realm, source);
    Set<Object> skipped = excluded == null ? Set.of() : new HashSet<>();
    for (int i = 0; excluded != null && i < excluded.length; i++) {
      skipped.add(Conversions.toPropertyKey(realm, excluded.get(realm, i)));
    }
    for (Object key : from.ownKeys(realm)) {
      if (!skipped.contains(key) && isEnumerable(realm, from, key)) {
        target.createDataProperty(realm, key, from.get(realm, key));
      }
    }
    return target;
  }

  private static boolean isEnumerable(Realm realm, JsObject object, Object key) {
    if (object.isOrdinaryFor(key)) {
      int attributes = Storage.attributes(object, key);
      return attributes >= 0 && (attributes & Attributes.ENUMERABLE) != 0;
    }
    PropertyDescriptor own = object.getOwnProperty(realm, key);
    return own != null && own.isEnumerable();
  }

  /** The error for destructuring undefined or null; {@code key} is undefined when not known. */
  public static Object destructuringError(Realm realm, Object source, Object key) {
    String what = key == UNDEFINED ? "" : "property '" + key + "' of ";
    return realm.typeError("Cannot destructure " + what + source).value();
  }
}
