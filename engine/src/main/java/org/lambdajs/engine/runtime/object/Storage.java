package org.lambdajs.engine.runtime.object;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Cell;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Items;
import org.lambdajs.engine.runtime.value.Symbol;

/**
 * How an object keeps its own properties, with no regard to the language's rules: in slots that its
 * shape describes, in the cells of a dictionary, or in its elements.
 */
public final class Storage {
  private static final int OVERFLOW = ShapeTree.MAX_INLINE_SLOTS;

  private Storage() {}

  private static @Nullable Property find(JsObject object, Object name) {
    Property property = object.shape.find(name);
    if (property != null && object.shape.isLazy()) {
      object.materialize();
      return object.shape.find(name);
    }
    return property;
  }

  /** The object's shape, after it has created any lazy properties. */
  public static Shape realShape(JsObject object) {
    if (object.shape.isLazy()) {
      object.materialize();
    }
    return object.shape;
  }

  /** The value or {@link Accessor} of an own property, or null. */
  public static @Nullable Object read(JsObject object, Object key) {
    if (key instanceof Integer index) {
      return object.elements == null ? null : object.elements.get(index);
    }
    if (object.shape instanceof Dictionary dictionary) {
      Cell cell = dictionary.cell(key);
      return cell == null ? null : cell.get();
    }
    Property property = find(object, key);
    return property == null ? null : readSlot(object, property.slot);
  }

  /** The attributes of an own property, or -1. */
  public static int attributes(JsObject object, Object key) {
    if (key instanceof Integer index) {
      return object.elements == null ? -1 : object.elements.attributes(index);
    }
    if (object.shape instanceof Dictionary dictionary) {
      Cell cell = dictionary.cell(key);
      return cell == null ? -1 : cell.attributes;
    }
    Property property = find(object, key);
    return property == null ? -1 : property.attributes;
  }

  /** Stores to an own, writable data property; false when there is none. */
  public static boolean overwrite(JsObject object, Object key, Object value) {
    if (key instanceof Integer index) {
      int attributes = attributes(object, key);
      boolean writable = attributes >= 0 && (attributes & Attributes.WRITABLE) != 0;
      if (writable) {
        requireNonNull(object.elements).put(index, value, attributes);
      }
      return writable;
    }
    if (object.shape instanceof Dictionary dictionary) {
      Cell cell = dictionary.cell(key);
      if (cell == null || (cell.attributes & Attributes.WRITABLE) == 0) {
        return false;
      }
      dictionary.assign(cell, value);
      return true;
    }
    Property property = find(object, key);
    if (property == null || (property.attributes & Attributes.WRITABLE) == 0) {
      return false;
    }
    writeSlot(object, property.slot, value);
    return true;
  }

  /**
   * Adds or replaces a property. A {@code computed} name hints at use as a hash table.
   *
   * @return about the bytes that this took, beyond those of a usual property
   */
  static long put(JsObject object, Object key, Object stored, int attributes, boolean computed) {
    if (key instanceof Integer index) {
      if (object.elements == null) {
        object.elements = new Elements();
      }
      object.elements.put(index, stored, attributes);
      return object.elements.count() == 1 ? 2 * Footprint.BUILT_IN : 0;
    }
    Shape shape = realShape(object);
    if (shape instanceof Dictionary dictionary) {
      dictionary.put(key, stored, attributes);
      return Footprint.HEADER;
    }
    Property property = shape.find(key);
    if (property != null) {
      if (property.attributes != attributes) {
        object.shape = reconfigured(shape, property, attributes);
      }
      writeSlot(object, property.slot, stored);
      return object.shape.claimNewBytes();
    }
    Shape next = null;
    if (shape.size() < Tuning.MAX_SHAPE_PROPERTIES && Shape.canShare(key)) {
      next = computed ? shape.withComputed(key, attributes) : shape.with(key, attributes);
    }
    if (next == null) {
      toDictionary(object).put(key, stored, attributes);
      return Footprint.ofDictionary(shape.size());
    }
    append(object, next, stored);
    return next.claimNewBytes();
  }

  private static Shape reconfigured(Shape shape, Property changed, int attributes) {
    Property[] properties = shape.properties();
    int[] all = new int[properties.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = properties[i] == changed ? attributes : properties[i].attributes;
    }
    return shape.withAttributes(all);
  }

  /** Moves the object to the shape that follows its own, and stores the new property. */
  public static void append(JsObject object, Shape next, Object stored) {
    int slot = next.last().slot;
    if (slot >= OVERFLOW) {
      reserveOverflow(object, slot - OVERFLOW);
    }
    writeSlot(object, slot, stored);
    object.shape = next;
  }

  /** A copy with the same shape, if the object is ordinary and all its properties are; or null. */
  public static @Nullable JsObject clonePlain(Realm realm, JsObject source) {
    Shape shape = source.shape;
    int capacity = shape.tree().capacity();
    if (!shape.isPlainData()
        || source.elements != null
        || source.getClass() != Slots.classOf(capacity)) {
      return null;
    }
    realm.agent.chargeAllocation(Footprint.ofObject(capacity + source.overflowWords.length));
    JsObject copy = Slots.allocate(capacity, shape, realm.objectPrototype());
    Slots.copy(source, copy);
    if (source.overflowWords.length > 0) {
      copy.overflowWords = source.overflowWords.clone();
      copy.overflowRefs = Arrays.copyOf(source.overflowRefs, source.overflowWords.length);
    }
    return copy;
  }

  public static void reserveOverflow(JsObject object, int index) {
    if (index >= object.overflowWords.length) {
      growOverflow(object, Tuning.grownOverflow(index + 1));
    }
  }

  private static void growOverflow(JsObject object, int capacity) {
    Object annex = annex(object);
    int used = object.overflowWords.length;
    object.overflowWords = Arrays.copyOf(object.overflowWords, capacity);
    object.overflowRefs = Arrays.copyOf(object.overflowRefs, capacity);
    if (annex != null) {
      object.overflowRefs[used] = null;
      setAnnex(object, annex);
    }
  }

  /**
   * What weak maps keep with the object, or null. It is one more reference after the overflow
   * slots, so that it costs other objects no field, and this one no change of shape.
   */
  public static @Nullable Object annex(JsObject object) {
    int end = object.overflowWords.length;
    return end < object.overflowRefs.length ? object.overflowRefs[end] : null;
  }

  public static void setAnnex(JsObject object, Object annex) {
    int end = object.overflowWords.length;
    object.overflowRefs = Arrays.copyOf(object.overflowRefs, end + 1);
    object.overflowRefs[end] = annex;
  }

  /** Returns about the bytes that this took. */
  static long remove(JsObject object, Object key) {
    if (key instanceof Integer index) {
      requireNonNull(object.elements).remove(index);
      return 0;
    }
    Shape shape = realShape(object);
    Property property = shape.find(key);
    Shape before = property == null ? null : object.shape.before(property);
    if (property != null && before != null) {
      // Compiled code relies on unused slots being empty.
      writeSlot(object, property.slot, null);
      object.shape = before;
      return 0;
    }
    toDictionary(object).remove(key);
    return shape instanceof Dictionary ? 0 : Footprint.ofDictionary(shape.size());
  }

  /** Takes attributes from every property but the private ones, as sealing and freezing do. */
  static void restrict(JsObject object, int removed) {
    if (object.elements != null) {
      object.elements.restrict(removed);
    }
    if (realShape(object) instanceof Dictionary dictionary) {
      for (Object key : names(object)) {
        Cell cell = requireNonNull(dictionary.cell(key));
        if (!Keys.isPrivate(key) && (cell.attributes & removed) != 0) {
          dictionary.put(key, requireNonNull(cell.get()), cell.attributes & ~removed);
        }
      }
      return;
    }
    Property[] properties = object.shape.properties();
    int[] all = new int[properties.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = properties[i].attributes & (Keys.isPrivate(properties[i].key) ? ~0 : ~removed);
    }
    object.shape = object.shape.withAttributes(all);
  }

  public static Dictionary toDictionary(JsObject object) {
    Shape shape = realShape(object);
    if (shape instanceof Dictionary dictionary) {
      return dictionary;
    }
    Dictionary dictionary = Dictionary.replacing(shape);
    for (Property property : shape.properties()) {
      dictionary.put(property.key, readSlot(object, property.slot), property.attributes);
    }
    if (!shape.isExtensible()) {
      dictionary.preventExtensions();
    }
    object.shape = dictionary;
    for (Property property : shape.properties()) {
      writeSlot(object, property.slot, null);
    }
    return dictionary;
  }

  /** About how many properties the object stores. */
  static int size(JsObject object) {
    int names =
        object.shape instanceof Dictionary dictionary
            ? dictionary.cellCount()
            : object.shape.size();
    return names + (object.elements == null ? 0 : object.elements.count());
  }

  /** All names in the order of their creation, private ones included. */
  static List<Object> names(JsObject object) {
    List<Object> names = new ArrayList<>();
    if (realShape(object) instanceof Dictionary dictionary) {
      dictionary.addKeysTo(names);
    } else {
      for (Property property : object.shape.properties()) {
        names.add(property.key);
      }
    }
    return names;
  }

  /** #sec-ordinaryownpropertykeys */
  static void addKeysTo(JsObject object, List<Object> keys) {
    if (object.elements != null) {
      for (int index : object.elements.indexes()) {
        keys.add(index);
      }
    }
    int firstName = keys.size();
    List<String> largeIndexes = null;
    List<Object> names = names(object);
    for (Object name : names) {
      if (name instanceof String text) {
        if (Keys.arrayIndex(text) < 0) {
          keys.add(text);
        } else {
          largeIndexes = largeIndexes == null ? new ArrayList<>() : largeIndexes;
          largeIndexes.add(text);
        }
      }
    }
    if (largeIndexes != null) {
      // They all have ten digits, so text order is numeric order.
      Collections.sort(largeIndexes);
      keys.addAll(firstName, largeIndexes);
    }
    for (Object name : names) {
      if (name instanceof Symbol symbol && !symbol.isPrivate()) {
        keys.add(symbol);
      }
    }
  }

  public static Object readSlot(JsObject object, int slot) {
    return requireNonNull(
        slot < OVERFLOW
            ? Slots.read(object, slot)
            : Items.read(
                object.overflowWords[slot - OVERFLOW], object.overflowRefs[slot - OVERFLOW]));
  }

  public static void writeSlot(JsObject object, int slot, @Nullable Object stored) {
    long word = Items.word(stored);
    Object ref = Items.ref(word, stored);
    if (slot < OVERFLOW) {
      Slots.write(object, slot, word, ref);
    } else {
      object.overflowWords[slot - OVERFLOW] = word;
      object.overflowRefs[slot - OVERFLOW] = ref;
    }
  }
}
