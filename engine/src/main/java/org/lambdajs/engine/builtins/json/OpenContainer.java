package org.lambdajs.engine.builtins.json;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.OwnProperties;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;

/** An object or array that is being written, and the member that it has come to. */
final class OpenContainer {
  final JsObject object;
  final @Nullable OpenContainer parent;
  final int depth;
  final boolean isArray;
  boolean isEmpty = true;

  private final Shape shape;

  /** An object has either these or {@link #keys}. */
  private final Property @Nullable [] properties;

  private final @Nullable List<Object> keys;
  private final long count;
  private long index = -1;

  OpenContainer(
      Realm realm,
      JsObject object,
      @Nullable OpenContainer parent,
      @Nullable List<Object> chosenKeys) {
    this.object = object;
    this.parent = parent;
    this.depth = parent == null ? 1 : parent.depth + 1;
    this.isArray = object.isArray(realm);
    this.properties = isArray || chosenKeys != null ? null : OwnProperties.listedByShape(object);
    this.shape = object.shape;
    if (isArray) {
      this.keys = null;
      this.count = Properties.lengthOfArrayLike(realm, object);
    } else if (properties != null) {
      this.keys = null;
      this.count = properties.length;
    } else {
      this.keys = chosenKeys != null ? chosenKeys : OwnProperties.enumerableKeys(realm, object);
      this.count = keys.size();
    }
  }

  /** Moves to the next member and reads it; null after the last. */
  @Nullable Object next(Realm realm) {
    while (++index < count) {
      if (properties == null) {
        return isArray ? object.get(realm, index) : object.get(realm, key());
      }
      Property property = properties[(int) index];
      if (OwnProperties.isEnumerableString(property)) {
        boolean inSlot = object.shape == shape && (property.attributes & Attributes.ACCESSOR) == 0;
        return inSlot ? Storage.readSlot(object, property.slot) : object.get(realm, property.key);
      }
    }
    return null;
  }

  /** The key of the current member. */
  Object key() {
    if (properties != null) {
      return properties[(int) index].key;
    }
    return keys != null ? keys.get((int) index) : Keys.of(index);
  }
}
