package org.lambdajs.engine.builtins.json;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/** Builds the objects of one JSON text. Those with the same keys are made straight in a shape. */
final class RecordBuilder {
  private final Realm realm;

  /** By the hash of a list of keys: that hash, and the shape once the list has come twice. */
  private final int[] hashes;

  private final @Nullable Shape[] shapes;

  RecordBuilder(Realm realm, int cacheSize) {
    this.realm = realm;
    this.hashes = new int[cacheSize];
    this.shapes = new Shape[cacheSize];
  }

  /** From a range in which keys and values alternate. */
  JsObject build(Object[] members, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i += 2) {
      hash = 31 * hash + members[i].hashCode();
    }
    int index = (hash ^ (hash >>> 16)) & (shapes.length - 1);
    int count = (to - from) / 2;
    Shape shape = shapes[index];
    if (shape != null && shape.size() == count && hasKeys(shape, members, from)) {
      return fill(shape, members, from);
    }
    // Keys that repeat are those of a record, however many, and not of a hash table.
    boolean repeated = hashes[index] == hash;
    JsObject object = realm.newObject(count);
    for (int i = from; i < to; i += 2) {
      if (repeated) {
        object.putOwn(members[i], members[i + 1], Attributes.ALL);
      } else {
        object.createDataProperty(realm, members[i], members[i + 1]);
      }
    }
    hashes[index] = hash;
    if (repeated
        && count > 0
        && !(object.shape instanceof Dictionary)
        && object.shape.size() == count) {
      shapes[index] = object.shape;
    }
    return object;
  }

  private static boolean hasKeys(Shape shape, Object[] members, int from) {
    Property[] properties = shape.properties();
    for (int i = 0; i < properties.length; i++) {
      if (!properties[i].key.equals(members[from + 2 * i])) {
        return false;
      }
    }
    return true;
  }

  private JsObject fill(Shape shape, Object[] members, int from) {
    realm.agent.chargeAllocation(Footprint.ofObject(shape.size()));
    JsObject object = Slots.allocate(shape.tree().capacity(), shape, realm.objectPrototype());
    Storage.reserveOverflow(object, shape.last().slot - ShapeTree.MAX_INLINE_SLOTS);
    Property[] properties = shape.properties();
    for (int i = 0; i < properties.length; i++) {
      Storage.writeSlot(object, properties[i].slot, members[from + 2 * i + 1]);
    }
    return object;
  }
}
