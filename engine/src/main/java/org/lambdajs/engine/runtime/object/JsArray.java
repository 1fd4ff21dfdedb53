package org.lambdajs.engine.runtime.object;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;

/**
 * An array. While it is <i>dense</i>, all its elements are in the {@link ArrayStore}, with default
 * attributes, it can grow, and its length is within the store's capacity. Otherwise the store is
 * empty and the elements are kept as an ordinary object keeps them.
 *
 * <p>A long array that is often edited near its front becomes a <i>queue</i>: it leaves the store
 * for {@link Elements}, whose start can move, and returns once it has been used in other ways for
 * long enough to pay for the copy.
 */
public final class JsArray extends JsObject {
  public static final Shape ROOT = ShapeTree.fixed(0).root();
  public static final long MAX_LENGTH = Keys.MAX_ARRAY_INDEX + 1;

  private static final String LENGTH = "length";

  public Object store;

  /** Unsigned, though a dense array's is never negative. */
  public int length;

  private boolean dense = true;
  private boolean lengthWritable = true;
  private byte frontEdits;

  /** How many more uses of other kinds end the queue; zero for any other array. */
  private int queuePatience;

  public JsArray(@Nullable JsObject prototype, Object store, int length) {
    super(ROOT, prototype);
    this.store = store;
    this.length = length;
  }

  public static JsArray empty(Realm realm) {
    realm.agent.chargeAllocation(Footprint.OBJECT);
    return realm.agent.pin(new JsArray(realm.arrayPrototype(), ArrayStore.EMPTY, 0));
  }

  /** May take over the array, in which null is a hole. */
  public static JsArray wrap(Realm realm, @Nullable Object[] values) {
    realm.agent.chargeAllocation(Footprint.OBJECT);
    chargeElements(realm, values.length);
    return new JsArray(realm.arrayPrototype(), ArrayStore.of(values), values.length);
  }

  /** A key with its value. */
  public static JsArray pair(Realm realm, Object key, Object value) {
    realm.agent.chargeTemporary(Footprint.BUILT_IN);
    return new JsArray(realm.arrayPrototype(), new Object[] {key, value}, 2);
  }

  /** A number among objects takes more than its place, and storing one is never charged. */
  static void chargeElements(Realm realm, long count) {
    realm.agent.chargeAllocation(count * Double.BYTES);
    realm.agent.noteAllocation(count * Double.BYTES);
  }

  public static JsArray of(Realm realm, Object... values) {
    return wrap(realm, values.clone());
  }

  public static JsArray copyOf(Realm realm, List<?> values) {
    return wrap(realm, values.toArray());
  }

  /** #sec-arraycreate */
  public static JsArray withLength(Realm realm, JsObject prototype, long length) {
    if (length > MAX_LENGTH) {
      throw realm.rangeError("Invalid array length");
    }
    realm.agent.chargeAllocation(Footprint.OBJECT);
    JsArray array = new JsArray(prototype, ArrayStore.EMPTY, 0);
    array.setLength(realm, length);
    return array;
  }

  /** An array of holes, whose store needn't change when they are filled with anything. */
  public static JsArray forObjects(Realm realm, int length) {
    realm.agent.chargeAllocation(Footprint.OBJECT);
    chargeElements(realm, length);
    return new JsArray(realm.arrayPrototype(), new Object[length], length);
  }

  public long length() {
    return Integer.toUnsignedLong(length);
  }

  public boolean isDense() {
    return dense;
  }

  /** Whether the array is dense and inherits no element, so that a hole is simply absent. */
  public boolean isSimple() {
    return dense && inheritsNoElements();
  }

  private boolean inheritsNoElements() {
    int links = 0;
    for (JsObject link = prototype; link != null; link = link.prototype) {
      if (link.elements != null
          || link.hasUnstoredElements()
          || ++links > Tuning.MAX_UNCHARGED_PROTOTYPES) {
        return false;
      }
    }
    return true;
  }

  /** Puts the items in place of a range, if the array is or now becomes a queue. */
  public boolean spliceQueue(Realm realm, long start, long removed, Object[] items) {
    boolean nearFront = length() - start - removed > start + Tuning.MIN_QUEUE_LENGTH;
    if (dense
        && nearFront
        && removed != items.length
        && ++frontEdits >= Tuning.EDITS_BEFORE_QUEUE) {
      makeSparse(realm);
      frontEdits = 0;
      queuePatience = length;
    }
    if (queuePatience == 0
        || !isPlainRun()
        || !inheritsNoElements()
        || length + items.length >= Tuning.MAX_DENSE_LENGTH) {
      return false;
    }
    requireNonNull(elements).splice(realm.agent, length, (int) start, (int) removed, items);
    length += items.length - (int) removed;
    if (nearFront) {
      queuePatience = length;
    } else {
      noteOtherUse();
    }
    return true;
  }

  private boolean isPlainRun() {
    return elements != null
        && elements.isPlainRun(length())
        && lengthWritable
        && shape.isExtensible();
  }

  private void noteOtherUse() {
    if (queuePatience > 0 && (--queuePatience == 0 || length < Tuning.MIN_QUEUE_LENGTH / 2)) {
      queuePatience = 0;
      if (isPlainRun()) {
        store = ArrayStore.of(requireNonNull(elements).run(length));
        elements = null;
        dense = true;
      }
    }
  }

  @Override
  protected boolean hasUnstoredElements() {
    return store != ArrayStore.EMPTY;
  }

  /** Adds an element at the end of a dense array. */
  public void append(Realm realm, Object value) {
    if (!putDense(realm, length, value)) {
      Properties.createOrThrow(realm, this, Keys.of(length()), value);
    }
  }

  /** Defines an element in the store; false when the array is or would become sparse. */
  public boolean putDense(Realm realm, int index, Object value) {
    if (!dense) {
      return false;
    }
    if (index >= ArrayStore.capacity(store)) {
      if (index - length > Tuning.MAX_ARRAY_GAP || index >= Tuning.MAX_DENSE_LENGTH) {
        return false;
      }
      resize(realm, Tuning.grownCapacity(index + 1), value);
    }
    Object widened = ArrayStore.set(store, index, value);
    if (widened != store) {
      store = widened;
    }
    length = Math.max(length, index + 1);
    return true;
  }

  /** Gives a dense array room for so many elements. */
  public void reserve(Realm realm, int capacity) {
    if (capacity > ArrayStore.capacity(store)) {
      resize(realm, Tuning.grownCapacity(capacity), null);
    }
  }

  private void resize(Realm realm, int capacity, @Nullable Object first) {
    chargeElements(realm, capacity);
    store = ArrayStore.resize(store, capacity, first);
  }

  private void makeSparse(Realm realm) {
    if (dense) {
      if (!(store instanceof Object[])) {
        realm.agent.chargeAllocation((long) length * Footprint.BOXED_NUMBER);
      }
      elements = length == 0 ? null : new Elements(ArrayStore.toObjects(store));
      store = ArrayStore.EMPTY;
      dense = false;
    }
  }

  /** Sets a writable length; false when an element could not be deleted. */
  public boolean setLength(Realm realm, long newLength) {
    if (dense && newLength <= length) {
      ArrayStore.clear(store, (int) newLength, length);
    } else if (dense && newLength > ArrayStore.capacity(store)) {
      if (newLength > length + (long) Tuning.MAX_PREALLOCATED_LENGTH
          || newLength > Tuning.MAX_DENSE_LENGTH) {
        makeSparse(realm);
      } else {
        resize(realm, length == 0 ? (int) newLength : Tuning.grownCapacity((int) newLength), null);
      }
    } else if (newLength < length()) {
      return truncateSparse(realm, newLength);
    }
    length = (int) newLength;
    return true;
  }

  private boolean truncateSparse(Realm realm, long newLength) {
    // Cutting off a few must not cost a look at every element.
    long cut = length() - newLength;
    List<Object> keys = elements == null || cut > elements.count() ? super.ownKeys(realm) : null;
    for (long i = (keys == null ? cut : keys.size()) - 1; i >= 0; i--) {
      realm.agent.charge(1);
      Object key = keys == null ? Keys.of(newLength + i) : keys.get((int) i);
      long index = Keys.arrayIndex(key);
      if (index >= newLength && !super.delete(realm, key)) {
        length = (int) (index + 1);
        return false;
      }
    }
    length = (int) newLength;
    return true;
  }

  @Override
  public boolean isArray(Realm realm) {
    return true;
  }

  @Override
  public boolean isOrdinaryFor(Object key) {
    return !LENGTH.equals(key) && Keys.arrayIndex(key) < 0;
  }

  /** The length or a dense element; null for any other key. */
  private @Nullable Object unstored(Object key) {
    if (key instanceof Integer index) {
      return ArrayStore.get(store, index);
    }
    return LENGTH.equals(key) ? Numbers.box(length()) : null;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    Object value = unstored(key);
    if (value == null) {
      return super.getOwnProperty(realm, key);
    }
    int lengthAttributes = lengthWritable ? Attributes.WRITABLE : Attributes.NONE;
    return PropertyDescriptor.data(
        value, key instanceof Integer ? Attributes.ALL : lengthAttributes);
  }

  @Override
  public boolean hasOwnProperty(Realm realm, Object key) {
    return unstored(key) != null || super.hasOwnProperty(realm, key);
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    if (key instanceof Integer) {
      noteOtherUse();
    }
    Object value = unstored(key);
    return value != null ? value : super.get(realm, key, receiver);
  }

  @Override
  public Object get(Realm realm, long index) {
    Object value = index < length ? ArrayStore.get(store, (int) index) : null;
    return value != null ? value : super.get(realm, index);
  }

  @Override
  public boolean set(Realm realm, Object key, Object value, Object receiver) {
    noteOtherUse();
    if (receiver == this && key instanceof Integer index && assignDense(realm, index, value)) {
      return true;
    }
    if (unstored(key) == null) {
      return super.set(realm, key, value, receiver);
    }
    return lengthWritable && setOnReceiver(realm, key, value, receiver);
  }

  /** Assigns an element if that takes only the store; false when the general path must. */
  public boolean assignDense(Realm realm, int index, Object value) {
    return index >= 0
        && (ArrayStore.has(store, index) || isSimple())
        && putDense(realm, index, value);
  }

  @Override
  public void setOrThrow(Realm realm, long index, Object value) {
    if (index != (int) index || !assignDense(realm, (int) index, value)) {
      super.setOrThrow(realm, index, value);
    }
  }

  @Override
  public boolean createDataProperty(Realm realm, Object key, Object value) {
    return (key instanceof Integer index && putDense(realm, index, value))
        || super.createDataProperty(realm, key, value);
  }

  @Override
  public boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    if (LENGTH.equals(key)) {
      return defineLength(realm, descriptor);
    }
    long index = Keys.arrayIndex(key);
    if (index < 0) {
      return super.defineOwnProperty(realm, key, descriptor);
    }
    if (dense && key instanceof Integer small) {
      PropertyDescriptor complete = descriptor.over(getOwnProperty(realm, key));
      if (complete.attributes() == Attributes.ALL && putDense(realm, small, complete.value())) {
        return true;
      }
    }
    makeSparse(realm);
    if ((index >= length() && !lengthWritable)
        || !super.defineOwnProperty(realm, key, descriptor)) {
      return false;
    }
    length = (int) Math.max(length(), index + 1);
    return true;
  }

  /** #sec-arraysetlength */
  private boolean defineLength(Realm realm, PropertyDescriptor descriptor) {
    long newLength = length();
    PropertyDescriptor converted = descriptor;
    if (descriptor.hasValue()) {
      newLength = Conversions.toUint32(realm, descriptor.value());
      if ((double) newLength != Conversions.toNumber(realm, descriptor.value())) {
        throw realm.rangeError("Invalid array length");
      }
      converted = descriptor.withValue(Numbers.box(newLength));
    }
    if (!converted.canReplace(requireNonNull(getOwnProperty(realm, LENGTH)))) {
      return false;
    }
    boolean done = setLength(realm, newLength);
    if (converted.hasWritable() && !converted.isWritable()) {
      makeSparse(realm);
      lengthWritable = false;
    }
    return done;
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    if (key instanceof Integer index && ArrayStore.has(store, index)) {
      ArrayStore.clear(store, index, index + 1);
      return true;
    }
    return !LENGTH.equals(key) && super.delete(realm, key);
  }

  @Override
  public boolean preventExtensions(Realm realm) {
    makeSparse(realm);
    return super.preventExtensions(realm);
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    List<Object> keys = new ArrayList<>();
    for (int i = 0; dense && i < length; i++) {
      realm.agent.charge(1);
      if (ArrayStore.has(store, i)) {
        realm.agent.chargeAllocation(Footprint.BOXED_NUMBER);
        keys.add(i);
      }
    }
    realm.agent.charge(Storage.size(this));
    Storage.addKeysTo(this, keys);
    int firstName = keys.size();
    while (firstName > 0 && Keys.arrayIndex(keys.get(firstName - 1)) < 0) {
      firstName--;
    }
    keys.add(firstName, LENGTH);
    return keys;
  }

  @Override
  public Recipe recipe(Capture capture) {
    int stored = dense ? length : 0;
    Object used = ArrayStore.slice(store, 0, stored);
    Object frozen = used instanceof Object[] items ? capture.elements(items) : used;
    int size = length;
    boolean wasDense = dense;
    boolean canResize = lengthWritable;
    int patience = queuePatience;
    return Recipe.of(
        copy -> new JsArray(null, ArrayStore.EMPTY, 0),
        (array, copy) -> {
          array.store =
              frozen instanceof Object[] items
                  ? copy.items(items)
                  : ArrayStore.slice(frozen, 0, stored);
          array.length = size;
          array.dense = wasDense;
          array.lengthWritable = canResize;
          array.queuePatience = patience;
        });
  }
}
