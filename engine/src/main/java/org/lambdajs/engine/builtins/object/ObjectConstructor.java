package org.lambdajs.engine.builtins.object;

import static org.lambdajs.engine.runtime.value.Conversions.toObject;
import static org.lambdajs.engine.runtime.value.Conversions.toPropertyKey;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.OwnProperties;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Symbol;

/** #sec-object-constructor */
@Builtins("Object")
final class ObjectConstructor {
  private ObjectConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.OBJECT_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object value) {
    if (newTarget instanceof JsObject target && target != realm.intrinsic(Intrinsic.OBJECT)) {
      return emptyObject(realm, Calls.prototypeFor(realm, target, Intrinsic.OBJECT_PROTOTYPE));
    }
    return Root.isNullish(value) ? realm.newObject() : toObject(realm, value);
  }

  private static JsObject emptyObject(Realm realm, @Nullable JsObject prototype) {
    if (prototype != null && !(prototype.shape instanceof Dictionary)) {
      // It becomes one when a cache first looks through it.
      realm.agent.noteAllocation(Footprint.ofDictionary(prototype.shape.size()));
    }
    return ShapeTree.forLiteral(0).allocate(prototype);
  }

  @Builtin(name = "assign", length = 2)
  static Object assign(Realm realm, Object self, Object target, Object... sources) {
    JsObject result = toObject(realm, target);
    for (Object source : sources) {
      if (!Root.isNullish(source)) {
        Enumeration.assign(realm, result, toObject(realm, source));
      }
    }
    return result;
  }

  @Builtin(name = "create", length = 2)
  static Object create(Realm realm, Object self, Object prototype, Object properties) {
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
    JsObject object = emptyObject(realm, Prototypes.require(realm, prototype));
    return properties == UNDEFINED ? object : defineProperties(realm, self, object, properties);
  }

  @Builtin(name = "defineProperties", length = 2)
  static Object defineProperties(Realm realm, Object self, Object target, Object properties) {
    JsObject object = requireObject(realm, target, "defineProperties");
    JsObject source = toObject(realm, properties);
    List<Object> keys = new ArrayList<>();
    List<PropertyDescriptor> descriptors = realm.agent.pin(new ArrayList<>());
    for (Object key : source.ownKeys(realm)) {
      if (OwnProperties.isEnumerable(realm, source, key)) {
        keys.add(key);
        descriptors.add(Descriptors.read(realm, source.get(realm, key)));
      }
    }
    for (int i = 0; i < keys.size(); i++) {
      Properties.defineOrThrow(realm, object, keys.get(i), descriptors.get(i));
    }
    return object;
  }

  @Builtin(name = "defineProperty", length = 3)
  static Object defineProperty(
      Realm realm, Object self, Object target, Object key, Object attributes) {
    JsObject object = requireObject(realm, target, "defineProperty");
    Properties.defineOrThrow(
        realm, object, toPropertyKey(realm, key), Descriptors.read(realm, attributes));
    return object;
  }

  private static JsObject requireObject(Realm realm, Object value, String method) {
    if (value instanceof JsObject object) {
      return object;
    }
    throw realm.typeError("Object." + method + " needs an object, not " + Descriptions.of(value));
  }

  @Builtin(name = "entries", length = 1)
  static Object entries(Realm realm, Object self, Object value) {
    return Enumeration.values(realm, toObject(realm, value), true);
  }

  @Builtin(name = "freeze", length = 1)
  static Object freeze(Realm realm, Object self, Object value) {
    if (value instanceof JsObject object && !Properties.setIntegrityLevel(realm, object, true)) {
      throw realm.typeError("Cannot freeze " + Descriptions.of(value));
    }
    return value;
  }

  @Builtin(name = "fromEntries", length = 1)
  static Object fromEntries(Realm realm, Object self, Object iterable) {
    JsObject result = realm.newObject();
    IteratorRecord entries = IteratorRecord.of(realm, iterable);
    try {
      for (Object next = entries.step(realm); next != null; next = entries.step(realm)) {
        if (!(next instanceof JsObject entry)) {
          throw realm.typeError(
              "Iterator value " + Descriptions.of(next) + " is not an entry object");
        }
        Object key = entry.get(realm, 0);
        Object value = entry.get(realm, 1);
        result.createDataProperty(realm, toPropertyKey(realm, key), value);
      }
    } catch (ThrownValue thrown) {
      entries.closeQuietly(realm);
      throw thrown;
    }
    return result;
  }

  @Builtin(name = "getOwnPropertyDescriptor", length = 2)
  static Object getOwnPropertyDescriptor(Realm realm, Object self, Object value, Object key) {
    return Descriptors.describe(
        realm, toObject(realm, value).getOwnProperty(realm, toPropertyKey(realm, key)));
  }

  @Builtin(name = "getOwnPropertyDescriptors", length = 1)
  static Object getOwnPropertyDescriptors(Realm realm, Object self, Object value) {
    JsObject object = toObject(realm, value);
    JsObject result = realm.newObject();
    for (Object key : object.ownKeys(realm)) {
      PropertyDescriptor descriptor = object.getOwnProperty(realm, key);
      if (descriptor != null) {
        result.createDataProperty(realm, key, Descriptors.describe(realm, descriptor));
      }
    }
    return result;
  }

  @Builtin(name = "getOwnPropertyNames", length = 1)
  static Object getOwnPropertyNames(Realm realm, Object self, Object value) {
    return ownKeys(realm, value, false);
  }

  @Builtin(name = "getOwnPropertySymbols", length = 1)
  static Object getOwnPropertySymbols(Realm realm, Object self, Object value) {
    return ownKeys(realm, value, true);
  }

  private static JsArray ownKeys(Realm realm, Object value, boolean symbols) {
    List<Object> wanted = new ArrayList<>();
    for (Object key : toObject(realm, value).ownKeys(realm)) {
      if ((key instanceof Symbol) == symbols) {
        wanted.add(key);
      }
    }
    return Enumeration.keyArray(realm, wanted);
  }

  @Builtin(name = "getPrototypeOf", length = 1)
  static Object getPrototypeOf(Realm realm, Object self, Object value) {
    return Root.orNull(toObject(realm, value).getPrototypeOf(realm));
  }

  @Builtin(name = "groupBy", length = 2)
  static Object groupBy(Realm realm, Object self, Object items, Object callback) {
    JsObject keyOf = Calls.callable(realm, callback);
    JsObject groups = realm.agent.pin(emptyObject(realm, null));
    IteratorRecord iterator = IteratorRecord.of(realm, items);
    long index = 0;
    try {
      for (Object item = iterator.step(realm); item != null; item = iterator.step(realm)) {
        Object key = toPropertyKey(realm, keyOf.call(UNDEFINED, item, Numbers.box(index++)));
        if (groups.get(realm, key) instanceof JsArray group) {
          group.append(realm, item);
        } else {
          groups.createDataProperty(realm, key, JsArray.of(realm, item));
        }
      }
    } catch (ThrownValue thrown) {
      iterator.closeQuietly(realm);
      throw thrown;
    }
    return groups;
  }

  @Builtin(name = "hasOwn", length = 2)
  static boolean hasOwn(Realm realm, Object self, Object value, Object key) {
    return toObject(realm, value).hasOwnProperty(realm, toPropertyKey(realm, key));
  }

  @Builtin(name = "is", length = 2)
  static boolean is(Realm realm, Object self, Object a, Object b) {
    Comparisons.chargeReading(realm, a);
    return Comparisons.sameValue(a, b);
  }

  @Builtin(name = "isExtensible", length = 1)
  static boolean isExtensible(Realm realm, Object self, Object value) {
    return value instanceof JsObject object && object.isExtensible(realm);
  }

  @Builtin(name = "isFrozen", length = 1)
  static boolean isFrozen(Realm realm, Object self, Object value) {
    return isClosedWithout(realm, value, Attributes.CONFIGURABLE | Attributes.WRITABLE);
  }

  @Builtin(name = "isSealed", length = 1)
  static boolean isSealed(Realm realm, Object self, Object value) {
    return isClosedWithout(realm, value, Attributes.CONFIGURABLE);
  }

  /** #sec-testintegritylevel */
  private static boolean isClosedWithout(Realm realm, Object value, int attributes) {
    if (!(value instanceof JsObject object)) {
      return true;
    }
    if (object.isExtensible(realm)) {
      return false;
    }
    for (Object key : object.ownKeys(realm)) {
      PropertyDescriptor descriptor = object.getOwnProperty(realm, key);
      if (descriptor != null && (descriptor.attributes() & attributes) != 0) {
        return false;
      }
    }
    return true;
  }

  @Builtin(name = "keys", length = 1)
  static Object keys(Realm realm, Object self, Object value) {
    return Enumeration.keys(realm, toObject(realm, value));
  }

  @Builtin(name = "preventExtensions", length = 1)
  static Object preventExtensions(Realm realm, Object self, Object value) {
    if (value instanceof JsObject object && !object.preventExtensions(realm)) {
      throw realm.typeError("Cannot prevent extensions of " + Descriptions.of(value));
    }
    return value;
  }

  @Builtin(name = "seal", length = 1)
  static Object seal(Realm realm, Object self, Object value) {
    if (value instanceof JsObject object && !Properties.setIntegrityLevel(realm, object, false)) {
      throw realm.typeError("Cannot seal " + Descriptions.of(value));
    }
    return value;
  }

  @Builtin(name = "setPrototypeOf", length = 2)
  static Object setPrototypeOf(Realm realm, Object self, Object value, Object prototype) {
    Prototypes.setOrThrow(realm, value, Prototypes.require(realm, prototype));
    return value;
  }

  @Builtin(name = "values", length = 1)
  static Object values(Realm realm, Object self, Object value) {
    return Enumeration.values(realm, toObject(realm, value), false);
  }
}
