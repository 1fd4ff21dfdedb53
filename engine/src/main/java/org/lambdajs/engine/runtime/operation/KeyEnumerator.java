package org.lambdajs.engine.runtime.operation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Symbol;

/** A {@code for-in} loop in progress. */
public final class KeyEnumerator {
  private static final Object[] NO_KEYS = {};

  private final @Nullable JsObject object;
  private final Object[] keys;

  /** While the object has this shape, it has all the keys. Null if that can't be known. */
  private final @Nullable Shape shape;

  private int next;

  private KeyEnumerator(@Nullable JsObject object, Object[] keys, @Nullable Shape shape) {
    this.object = object;
    this.keys = keys;
    this.shape = shape;
  }

  public static KeyEnumerator of(Realm realm, Object subject) {
    if (Root.isNullish(subject)) {
      return new KeyEnumerator(null, NO_KEYS, null);
    }
    JsObject object = Conversions.toObject(realm, subject);
    if (storesOnlyNames(object)
        && !(Storage.realShape(object) instanceof Dictionary)
        && inheritsNoKeys(object)) {
      String[] names = object.shape.enumerableNames();
      if (names != null) {
        return new KeyEnumerator(object, names, object.shape);
      }
    }
    return new KeyEnumerator(object, collect(realm, object), null);
  }

  private static boolean storesOnlyNames(JsObject object) {
    return object.elements == null
        && !(object instanceof ExoticObject)
        && !(object instanceof JsArray array && array.length() > 0);
  }

  private static boolean inheritsNoKeys(JsObject object) {
    if (object instanceof ExoticObject) {
      return false;
    }
    int links = 0;
    for (JsObject link = object.prototype; link != null; link = link.prototype) {
      if (!storesOnlyNames(link)
          || Storage.realShape(link).mayHaveEnumerableNames()
          || ++links > Tuning.MAX_UNCHARGED_PROTOTYPES) {
        return false;
      }
    }
    return true;
  }

  private static Object[] collect(Realm realm, JsObject object) {
    List<Object> keys = new ArrayList<>();
    Set<Object> seen = inheritsNoKeys(object) ? null : new HashSet<>();
    JsObject link = object;
    while (link != null) {
      realm.agent.charge(1);
      for (Object key : link.ownKeys(realm)) {
        realm.agent.charge(1);
        PropertyDescriptor own = key instanceof Symbol ? null : link.getOwnProperty(realm, key);
        if (own != null && (seen == null || seen.add(key)) && own.isEnumerable()) {
          keys.add(key);
        }
      }
      link = inheritsNoKeys(link) ? null : link.getPrototypeOf(realm);
    }
    // A generator that waits inside the loop keeps them.
    realm.agent.chargeTemporary(Footprint.ofList(keys.size()));
    return keys.toArray();
  }

  /** The next key that has not been deleted meanwhile, or null at the end. */
  public @Nullable Object next(Realm realm) {
    while (object != null && next < keys.length) {
      Object key = keys[next++];
      if (object.shape == shape) {
        return key;
      }
      if (isPresent(realm, object, key)) {
        return Keys.toValue(key);
      }
    }
    return null;
  }

  /** Asks for own properties, since enumerating must not call a proxy's {@code has} trap. */
  private static boolean isPresent(Realm realm, JsObject object, Object key) {
    for (JsObject link = object; link != null; link = link.getPrototypeOf(realm)) {
      if (link.hasOwnProperty(realm, key)) {
        return true;
      }
      realm.agent.charge(1);
    }
    return false;
  }
}
