package org.lambdajs.engine.runtime.object;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.value.Symbol;

/** The enumerable own properties of an object, read from its shape where that tells the truth. */
public final class OwnProperties {
  private OwnProperties() {}

  /**
   * All own properties in the order of {@code ownKeys}, apart from symbols, which stand among the
   * strings and may be private; null when the shape does not list them so.
   */
  public static Property @Nullable [] listedByShape(JsObject object) {
    if (object.elements != null
        || object instanceof ExoticObject
        || object instanceof JsArray
        || object.shape instanceof Dictionary) {
      return null;
    }
    Property[] properties = Storage.realShape(object).properties();
    for (Property property : properties) {
      if (property.key instanceof String name && Keys.arrayIndex(name) >= 0) {
        return null;
      }
    }
    return properties;
  }

  /** Whether {@code Object.keys} would list it. */
  public static boolean isEnumerableString(Property property) {
    return (property.attributes & Attributes.ENUMERABLE) != 0 && property.key instanceof String;
  }

  public static boolean isEnumerable(Realm realm, JsObject object, Object key) {
    realm.agent.charge(1);
    PropertyDescriptor descriptor = object.getOwnProperty(realm, key);
    return descriptor != null && descriptor.isEnumerable();
  }

  /** The enumerable keys that are not symbols; indexes are {@code Integer}s. */
  public static List<Object> enumerableKeys(Realm realm, JsObject object) {
    List<Object> keys = new ArrayList<>();
    for (Object key : object.ownKeys(realm)) {
      if (!(key instanceof Symbol) && isEnumerable(realm, object, key)) {
        keys.add(key);
      }
    }
    return keys;
  }

  /** The value of a property that {@code shape} listed; null if it is no longer enumerable. */
  public static @Nullable Object read(
      Realm realm, JsObject object, Shape shape, Property property) {
    if (object.shape != shape) {
      return isEnumerable(realm, object, property.key) ? object.get(realm, property.key) : null;
    }
    Object stored = Storage.readSlot(object, property.slot);
    return stored instanceof Accessor accessor ? accessor.get(object) : stored;
  }
}
