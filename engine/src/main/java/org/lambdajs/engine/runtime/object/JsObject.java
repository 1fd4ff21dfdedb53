package org.lambdajs.engine.runtime.object;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.function.DirectMethod;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/**
 * An ordinary object, and the base of all others. Its overridable methods are the specification's
 * internal methods; they take keys as {@link Keys} describes them, and the realm to raise errors
 * in. The fields are public for generated code.
 */
public class JsObject implements Copyable {
  private static final long[] NO_WORDS = {};
  private static final Object[] NO_REFS = {};
  private static final Shape ROOT = ShapeTree.sized(0).root();

  public Shape shape;
  public @Nullable JsObject prototype;
  public long[] overflowWords = NO_WORDS;
  public @Nullable Object[] overflowRefs = NO_REFS;

  public @Nullable Elements elements;

  /** An object with no in-object slots. */
  public JsObject(@Nullable JsObject prototype) {
    this(ROOT, prototype);
  }

  public JsObject(Shape shape, @Nullable JsObject prototype) {
    this.shape = shape;
    this.prototype = prototype;
  }

  /** Creates the properties that a lazy shape promises, and leaves that shape. */
  protected void materialize() {
    throw new IllegalStateException("an object with a lazy shape must create its properties");
  }

  /** Whether the property behaves as stored, so that caches may go to the storage directly. */
  public boolean isOrdinaryFor(Object key) {
    return true;
  }

  /**
   * The member that a name stands for in all objects of this shape, which don't store it; or null.
   * A {@code portable} one is kept for all realms, and must pin none of the host's class loaders.
   */
  public @Nullable DirectMember directMember(Object key, boolean portable) {
    return null;
  }

  /** As {@link #directMember}, for the method that assigning the name calls with the value. */
  public @Nullable DirectMethod directSetter(Object key, boolean portable) {
    return null;
  }

  /** Whether a read that finds nothing up to this prototype may still give a value. */
  public boolean suppliesMissing() {
    return false;
  }

  /** Whether the object may have indexed properties that are not in {@link #elements}. */
  protected boolean hasUnstoredElements() {
    return false;
  }

  public @Nullable JsObject getPrototypeOf(Realm realm) {
    return prototype;
  }

  public boolean setPrototypeOf(Realm realm, @Nullable JsObject newPrototype) {
    if (newPrototype == prototype) {
      return true;
    }
    if (!shape.isExtensible()) {
      return false;
    }
    // A proxy's field is null, which ends the search as the specification wants.
    for (JsObject link = newPrototype; link != null; link = link.prototype) {
      realm.agent.charge(1);
      if (link == this) {
        return false;
      }
    }
    if (shape instanceof Dictionary dictionary) {
      dictionary.notePrototypeChange();
    }
    prototype = newPrototype;
    return true;
  }

  public boolean isExtensible(Realm realm) {
    return shape.isExtensible();
  }

  public boolean preventExtensions(Realm realm) {
    if (Storage.realShape(this) instanceof Dictionary dictionary) {
      dictionary.preventExtensions();
    } else {
      shape = shape.withoutExtensions();
    }
    return true;
  }

  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    Object stored = Storage.read(this, key);
    return stored == null
        ? null
        : PropertyDescriptor.ofStored(stored, Storage.attributes(this, key));
  }

  public boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    PropertyDescriptor current = getOwnProperty(realm, key);
    if (current == null ? !shape.isExtensible() : !descriptor.canReplace(current)) {
      return false;
    }
    if (current == null) {
      realm.agent.chargeAllocation(Footprint.PROPERTY);
    }
    PropertyDescriptor complete = descriptor.over(current);
    realm.agent.noteAllocation(
        Storage.put(this, key, complete.stored(), complete.attributes(), true));
    return true;
  }

  public boolean hasProperty(Realm realm, Object key) {
    if (hasOwnProperty(realm, key)) {
      return true;
    }
    realm.agent.charge(1);
    return prototype != null && prototype.hasProperty(realm, key);
  }

  public boolean hasOwnProperty(Realm realm, Object key) {
    return Storage.attributes(this, key) >= 0;
  }

  public Object get(Realm realm, Object key, Object receiver) {
    Object stored = Storage.read(this, key);
    if (stored != null) {
      return stored instanceof Accessor accessor ? accessor.get(receiver) : stored;
    }
    realm.agent.charge(1);
    return prototype == null ? UNDEFINED : prototype.get(realm, key, receiver);
  }

  public boolean set(Realm realm, Object key, Object value, Object receiver) {
    if (receiver == this && Storage.overwrite(this, key, value)) {
      return true;
    }
    Object stored = Storage.read(this, key);
    if (stored instanceof Accessor accessor) {
      return accessor.set(receiver, value);
    }
    if (stored == null && prototype != null) {
      realm.agent.charge(1);
      return prototype.set(realm, key, value, receiver);
    }
    boolean writable = stored == null || (Storage.attributes(this, key) & Attributes.WRITABLE) != 0;
    return writable && setOnReceiver(realm, key, value, receiver);
  }

  /** The end of an assignment that met no setter and no read-only property. */
  protected static boolean setOnReceiver(Realm realm, Object key, Object value, Object receiver) {
    if (!(receiver instanceof JsObject target)) {
      return false;
    }
    PropertyDescriptor existing = target.getOwnProperty(realm, key);
    if (existing == null) {
      return target.createDataProperty(realm, key, value);
    }
    return existing.isWritable()
        && target.defineOwnProperty(realm, key, PropertyDescriptor.EMPTY.withValue(value));
  }

  public boolean delete(Realm realm, Object key) {
    int attributes = Storage.attributes(this, key);
    if (attributes < 0) {
      return true;
    }
    if ((attributes & Attributes.CONFIGURABLE) == 0) {
      return false;
    }
    realm.agent.noteAllocation(Storage.remove(this, key));
    return true;
  }

  /** A new list, which the caller may change. */
  public List<Object> ownKeys(Realm realm) {
    realm.agent.charge(Storage.size(this));
    List<Object> keys = new ArrayList<>();
    Storage.addKeysTo(this, keys);
    return keys;
  }

  public boolean isCallable() {
    return false;
  }

  public boolean isConstructor() {
    return false;
  }

  /** The kind that {@code Object.prototype.toString} reports for dates, errors and the like. */
  public String builtinTag() {
    return "Object";
  }

  /** The text of an object that is a single value, such as a date; null to list its properties. */
  public @Nullable String valueText() {
    return null;
  }

  /** #sec-isarray */
  public boolean isArray(Realm realm) {
    return false;
  }

  /** Calls a callable object with up to four arguments; those past {@code count} are undefined. */
  public Object invoke(Object self, int count, Object a, Object b, Object c, Object d) {
    return invoke(self, CallArguments.pack(count, a, b, c, d));
  }

  /** Calls a callable object. Neither side changes the array afterwards. */
  public Object invoke(Object self, Object[] arguments) {
    throw new IllegalStateException("the caller must check that the object is callable");
  }

  /** Constructs, with arguments as for {@link #invoke}. */
  public JsObject instantiate(
      JsObject newTarget, int count, Object a, Object b, Object c, Object d) {
    return instantiate(newTarget, CallArguments.pack(count, a, b, c, d));
  }

  public JsObject instantiate(JsObject newTarget, Object[] arguments) {
    throw new IllegalStateException("the caller must check that the object is a constructor");
  }

  public final Object call(Object self) {
    return invoke(self, 0, UNDEFINED, UNDEFINED, UNDEFINED, UNDEFINED);
  }

  public final Object call(Object self, Object a) {
    return invoke(self, 1, a, UNDEFINED, UNDEFINED, UNDEFINED);
  }

  public final Object call(Object self, Object a, Object b) {
    return invoke(self, 2, a, b, UNDEFINED, UNDEFINED);
  }

  public final Object call(Object self, Object a, Object b, Object c) {
    return invoke(self, 3, a, b, c, UNDEFINED);
  }

  public final Object call(Object self, Object a, Object b, Object c, Object d) {
    return invoke(self, 4, a, b, c, d);
  }

  public final JsObject construct(Object... arguments) {
    return instantiate(this, arguments);
  }

  public final Object get(Realm realm, Object key) {
    return get(realm, key, this);
  }

  public Object get(Realm realm, long index) {
    return get(realm, Keys.of(index), this);
  }

  /** Assigns as strict code does. */
  public final void setOrThrow(Realm realm, Object key, Object value) {
    if (!set(realm, key, value, this)) {
      throw Properties.cannotAssign(realm, this, key);
    }
  }

  public void setOrThrow(Realm realm, long index, Object value) {
    setOrThrow(realm, Keys.of(index), value);
  }

  /** #sec-createdataproperty */
  public boolean createDataProperty(Realm realm, Object key, Object value) {
    if (shape.isExtensible() && isOrdinaryFor(key) && Storage.attributes(this, key) < 0) {
      realm.agent.chargeAllocation(Footprint.PROPERTY);
      realm.agent.noteAllocation(Storage.put(this, key, value, Attributes.ALL, true));
      return true;
    }
    return defineOwnProperty(realm, key, PropertyDescriptor.data(value, Attributes.ALL));
  }

  /** Adds or replaces a stored property with no checks, on an object that the caller knows. */
  public final void putOwn(Object key, Object stored, int attributes) {
    Storage.put(this, key, stored, attributes, false);
  }

  /** The value of a stored data property, own or inherited, without running script; or null. */
  public final @Nullable Object peek(Object name) {
    int links = 0;
    for (JsObject link = this;
        link != null && links++ < Tuning.MAX_UNCHARGED_PROTOTYPES;
        link = link.prototype) {
      Object stored = Storage.read(link, name);
      if (stored != null) {
        return stored instanceof Accessor ? null : stored;
      }
    }
    return null;
  }

  /**
   * Covers only the fields that a subclass adds. The prototype and the stored properties are put in
   * afterwards, over whatever the constructor left.
   */
  @Override
  public Recipe recipe(Capture capture) {
    int capacity = Slots.capacityOf(this);
    return Recipe.of(copy -> Slots.allocate(capacity, ROOT, null));
  }
}
