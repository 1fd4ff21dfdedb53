package org.lambdajs.engine.runtime.object;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;

/** Property access on any value, with the errors that scripts see. */
public final class Properties {
  private Properties() {}

  /** {@code base[key]}, for a key that is already converted. */
  public static Object get(Realm realm, Object base, Object key) {
    if (base instanceof JsObject object) {
      return object.get(realm, key, object);
    }
    if (base instanceof Root) {
      throw realm.typeError("Cannot read properties of " + base + " (reading '" + key + "')");
    }
    if (Strings.isString(base)) {
      if (key instanceof Integer index && index < Strings.length(base)) {
        return Strings.of(base.toString().charAt(index));
      }
      if ("length".equals(key)) {
        return Strings.length(base);
      }
    }
    return Conversions.prototypeOfPrimitive(realm, base).get(realm, key, base);
  }

  /** {@code base[key]}, for any key. */
  public static Object getElement(Realm realm, Object base, Object key) {
    if (key instanceof Integer index && base instanceof JsObject object) {
      return object.get(realm, (long) index);
    }
    Object own =
        key instanceof String && base instanceof JsObject object && !(base instanceof ExoticObject)
            ? Storage.read(object, key)
            : null;
    // What an object stores under a name is never an index, so the key needed no conversion.
    return own != null && !(own instanceof Accessor)
        ? own
        : get(realm, base, keyFor(realm, base, key));
  }

  /** Access on undefined or null fails before the key's own conversion can run. */
  private static Object keyFor(Realm realm, Object base, Object key) {
    return base instanceof Root && key instanceof JsObject
        ? Descriptions.of(key)
        : Conversions.toPropertyKey(realm, key);
  }

  public static void set(Realm realm, Object base, Object key, Object value, boolean strict) {
    if (base instanceof Root) {
      throw realm.typeError("Cannot set properties of " + base + " (setting '" + key + "')");
    }
    if (!Conversions.toObject(realm, base).set(realm, key, value, base) && strict) {
      throw cannotAssign(realm, base, key);
    }
  }

  /** As {@link #set}, for a name in the source text, which never makes the object a hash table. */
  public static void setNamed(Realm realm, Object base, Object name, Object value, boolean strict) {
    if (base instanceof JsObject object
        && object.shape.isExtensible()
        && assignmentAdds(object, name)) {
      object.putOwn(name, value, Attributes.ALL);
    } else {
      set(realm, base, name, value, strict);
    }
  }

  private static boolean assignmentAdds(JsObject object, Object name) {
    int links = 0;
    for (JsObject link = object; link != null; link = link.prototype) {
      if (!link.isOrdinaryFor(name) || ++links > Tuning.MAX_UNCHARGED_PROTOTYPES) {
        return false;
      }
      int attributes = Storage.attributes(link, name);
      if (attributes >= 0) {
        return link != object && (attributes & Attributes.WRITABLE) != 0;
      }
    }
    return true;
  }

  public static void setElement(
      Realm realm, Object base, Object key, Object value, boolean strict) {
    if (!(key instanceof String
        && base instanceof JsObject object
        && !(base instanceof ExoticObject)
        && Storage.overwrite(object, key, value))) {
      set(realm, base, keyFor(realm, base, key), value, strict);
    }
  }

  /** {@code super[key]}. */
  public static Object getSuper(Realm realm, Object start, Object key, Object receiver) {
    return start instanceof JsObject object
        ? object.get(realm, key, receiver)
        : get(realm, start, key);
  }

  /** {@code key in target}. */
  public static boolean in(Realm realm, Object key, Object target) {
    if (target instanceof JsObject object) {
      return object.hasProperty(realm, Conversions.toPropertyKey(realm, key));
    }
    throw realm.typeError(
        "Cannot use 'in' to search for " + Descriptions.of(key) + " in " + Descriptions.of(target));
  }

  public static ThrownValue cannotAssign(Realm realm, Object base, Object key) {
    String target = Descriptions.of(base);
    if (!(base instanceof JsObject object)) {
      return realm.typeError("Cannot create property '" + key + "' on " + target);
    }
    boolean added = !"length".equals(key) && Storage.attributes(object, key) < 0;
    return realm.typeError(
        added && !object.shape.isExtensible()
            ? "Cannot add property '" + key + "', " + target + " is not extensible"
            : "Cannot assign to read only property '" + key + "' of " + target);
  }

  /** #sec-getmethod; null when there is none. */
  public static @Nullable JsObject getMethod(Realm realm, Object base, Object key) {
    Object method = get(realm, base, key);
    return Root.isNullish(method) ? null : Calls.callable(realm, method);
  }

  /** #sec-invoke */
  public static Object invoke(Realm realm, Object base, Object key, Object... arguments) {
    return Calls.callable(realm, get(realm, base, key), key).invoke(base, arguments);
  }

  public static void createOrThrow(Realm realm, JsObject object, Object key, Object value) {
    if (!object.createDataProperty(realm, key, value)) {
      throw cannotDefine(realm, object, key);
    }
  }

  public static void defineOrThrow(
      Realm realm, JsObject object, Object key, PropertyDescriptor descriptor) {
    if (!object.defineOwnProperty(realm, key, descriptor)) {
      throw cannotDefine(realm, object, key);
    }
  }

  private static ThrownValue cannotDefine(Realm realm, JsObject object, Object key) {
    return realm.typeError(
        object.shape.isExtensible() || Storage.attributes(object, key) >= 0
            ? "Cannot redefine property: " + key
            : "Cannot define property " + key + ", object is not extensible");
  }

  public static void deleteOrThrow(Realm realm, JsObject object, Object key) {
    if (!object.delete(realm, key)) {
      throw realm.typeError("Cannot delete property '" + key + "' of " + Descriptions.of(object));
    }
  }

  /** #sec-lengthofarraylike */
  public static long lengthOfArrayLike(Realm realm, JsObject object) {
    return object instanceof JsArray array
        ? array.length()
        : Conversions.toLength(realm, object.get(realm, "length"));
  }

  /** #sec-createlistfromarraylike, for use as arguments. */
  public static Object[] listFromArrayLike(Realm realm, Object value) {
    if (!(value instanceof JsObject object)) {
      throw realm.typeError(Descriptions.of(value) + " is not an array-like object");
    }
    long length = lengthOfArrayLike(realm, object);
    if (length > Tuning.MAX_ARGUMENTS) {
      throw realm.rangeError("Too many arguments: the limit is " + Tuning.MAX_ARGUMENTS);
    }
    realm.agent.charge(length);
    realm.agent.budget.chargeFrame(length);
    Object[] values = realm.agent.pin(new Object[(int) length]);
    for (int i = 0; i < values.length; i++) {
      values[i] = object.get(realm, i);
    }
    return values;
  }

  /** #sec-setintegritylevel */
  public static boolean setIntegrityLevel(Realm realm, JsObject object, boolean frozen) {
    if (!object.preventExtensions(realm)) {
      return false;
    }
    PropertyDescriptor sealed = PropertyDescriptor.EMPTY.with(Attributes.CONFIGURABLE, false);
    PropertyDescriptor readOnly = sealed.with(Attributes.WRITABLE, false);
    if (!(object instanceof ExoticObject)) {
      realm.agent.charge(Storage.size(object));
      Storage.restrict(object, frozen ? Attributes.HIDDEN : Attributes.CONFIGURABLE);
      if (frozen && object instanceof JsArray) {
        defineOrThrow(realm, object, "length", readOnly);
      }
      return true;
    }
    for (Object key : object.ownKeys(realm)) {
      PropertyDescriptor current = frozen ? object.getOwnProperty(realm, key) : sealed;
      if (current != null) {
        defineOrThrow(realm, object, key, current.isData() ? readOnly : sealed);
      }
    }
    return true;
  }
}
