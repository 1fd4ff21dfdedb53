package org.lambdajs.engine.builtins.object;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.OwnProperties;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.value.Symbol;

/** Listing and copying enumerable properties, straight from the shape where possible. */
public final class Enumeration {
  private Enumeration() {}

  static JsArray keys(Realm realm, JsObject object) {
    Property[] listed = OwnProperties.listedByShape(object);
    if (listed == null) {
      return keyArray(realm, OwnProperties.enumerableKeys(realm, object));
    }
    Object[] names = new Object[listed.length];
    int count = 0;
    for (Property property : listed) {
      if (OwnProperties.isEnumerableString(property)) {
        names[count++] = property.key;
      }
    }
    realm.agent.chargeTemporary(Footprint.ofList(names.length));
    return new JsArray(realm.arrayPrototype(), names, count);
  }

  /** Keys as a script sees them. */
  public static JsArray keyArray(Realm realm, List<Object> keys) {
    Object[] values = keys.toArray();
    for (int i = 0; i < values.length; i++) {
      values[i] = valueOf(realm, values[i]);
    }
    return JsArray.wrap(realm, values);
  }

  /** The values, or with {@code paired} the entries. */
  static JsArray values(Realm realm, JsObject object, boolean paired) {
    List<Object> results = realm.agent.pin(new ArrayList<>());
    Property[] listed = OwnProperties.listedByShape(object);
    if (listed != null) {
      Shape shape = object.shape;
      for (Property property : listed) {
        Object value =
            mayBeEnumerable(object, shape, property) && property.key instanceof String
                ? OwnProperties.read(realm, object, shape, property)
                : null;
        if (value != null) {
          results.add(paired ? JsArray.pair(realm, property.key, value) : value);
        }
      }
    } else {
      for (Object key : object.ownKeys(realm)) {
        if (!(key instanceof Symbol) && OwnProperties.isEnumerable(realm, object, key)) {
          Object value = object.get(realm, key);
          results.add(paired ? JsArray.pair(realm, valueOf(realm, key), value) : value);
        }
      }
    }
    return JsArray.copyOf(realm, results);
  }

  /** A getter may have changed the attributes of the properties that follow it. */
  private static boolean mayBeEnumerable(JsObject object, Shape shape, Property property) {
    return (property.attributes & Attributes.ENUMERABLE) != 0 || object.shape != shape;
  }

  private static Object valueOf(Realm realm, Object key) {
    if (key instanceof Integer) {
      realm.agent.noteAllocation(Footprint.OBJECT);
    }
    return Keys.toValue(key);
  }

  static void assign(Realm realm, JsObject target, JsObject source) {
    Property[] listed = OwnProperties.listedByShape(source);
    if (listed == null || hasSymbols(listed)) {
      for (Object key : source.ownKeys(realm)) {
        if (OwnProperties.isEnumerable(realm, source, key)) {
          target.setOrThrow(realm, key, source.get(realm, key));
        }
      }
      return;
    }
    Shape shape = source.shape;
    for (Property property : listed) {
      Object value =
          mayBeEnumerable(source, shape, property)
              ? OwnProperties.read(realm, source, shape, property)
              : null;
      if (value != null) {
        target.setOrThrow(realm, property.key, value);
      }
    }
  }

  private static boolean hasSymbols(Property[] properties) {
    for (Property property : properties) {
      if (property.key instanceof Symbol) {
        return true;
      }
    }
    return false;
  }
}
