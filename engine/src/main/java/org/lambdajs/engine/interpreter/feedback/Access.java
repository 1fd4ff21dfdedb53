package org.lambdajs.engine.interpreter.feedback;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.object.Accessor;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Cell;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.value.Numbers;

/** How to read or write one name on objects of one shape and prototype. */
public final class Access {
  /** Where the property is. */
  public enum Kind {
    /** In a slot of the receiver. */
    SLOT,
    /** In a cell of the receiver or of one of its prototypes. */
    CELL,
    /** Nowhere. */
    MISSING,
    /** In the slot that {@link #nextShape} adds. */
    ADD,
    ARRAY_LENGTH
  }

  private static final Assumption[] NONE = {};

  public final Kind kind;
  public final Object key;
  public final Shape shape;

  /** Whether the access holds only for receivers with this {@link #prototype}. */
  public final boolean checksPrototype;

  public final @Nullable JsObject prototype;
  public final Assumption[] assumptions;

  /** Whether the slot or cell holds an {@link Accessor}. */
  public final boolean isAccessor;

  private final @Nullable Object place;
  private final int slot;

  @Nullable Access next;

  private Access(
      Kind kind,
      Object key,
      Shape shape,
      @Nullable JsObject prototype,
      @Nullable List<Assumption> chain,
      @Nullable Object place,
      int attributes) {
    this.kind = kind;
    this.key = key;
    this.shape = shape;
    // A dictionary is one object, whose assumptions cover its prototype.
    this.checksPrototype = chain != null && !(shape instanceof Dictionary);
    this.prototype = chain == null ? null : prototype;
    this.assumptions = chain == null ? NONE : chain.toArray(NONE);
    this.place = place;
    Object property = place instanceof Shape added ? added.last() : place;
    this.slot = property instanceof Property known ? known.slot : -1;
    this.isAccessor = (attributes & Attributes.ACCESSOR) != 0;
  }

  public int slot() {
    return slot;
  }

  public Cell cell() {
    return (Cell) requireNonNull(place);
  }

  public Shape nextShape() {
    return (Shape) requireNonNull(place);
  }

  boolean fits(JsObject object, Object name) {
    return shape == object.shape
        && key == name
        && (!checksPrototype || prototype == object.prototype)
        && isValid();
  }

  public boolean isValid() {
    for (Assumption assumption : assumptions) {
      if (!assumption.isValid()) {
        return false;
      }
    }
    return true;
  }

  /** The same access as things stand now, or null. */
  public @Nullable Access refreshed(Purpose purpose) {
    // Only the object itself knows a dictionary's prototype.
    return shape instanceof Dictionary ? null : resolve(purpose, shape, prototype, key);
  }

  /** What an access is for. */
  public enum Purpose {
    GET,
    SET,
    /** Creating an own data property, whatever the prototypes say. */
    DEFINE,
    GET_PRIVATE,
    SET_PRIVATE,
    DEFINE_PRIVATE
  }

  /** Null when the access can't be cached. */
  public static @Nullable Access resolve(Purpose purpose, JsObject object, Object key) {
    if (purpose == Purpose.GET && object.shape == JsArray.ROOT && "length".equals(key)) {
      return new Access(Kind.ARRAY_LENGTH, key, object.shape, null, null, null, 0);
    }
    if (!object.isOrdinaryFor(key)) {
      return null;
    }
    if (purpose != Purpose.GET || object.shape.find(key) != null) {
      Storage.realShape(object);
    }
    return resolve(purpose, object.shape, object.prototype, key);
  }

  /** As above, for an object that is known to be ordinary for the key. */
  public static @Nullable Access resolve(
      Purpose purpose, Shape shape, @Nullable JsObject prototype, Object key) {
    Property own = shape.find(key);
    if (shape.isLazy() && (own != null || purpose != Purpose.GET)) {
      return null;
    }
    if (purpose != Purpose.GET && purpose != Purpose.SET) {
      return ownOnly(purpose, shape, own, key);
    }
    if (own != null) {
      return purpose == Purpose.GET || isAssignable(own.attributes)
          ? new Access(Kind.SLOT, key, shape, null, null, own, own.attributes)
          : null;
    }
    return alongChain(purpose, shape, prototype, key);
  }

  private static @Nullable Access ownOnly(
      Purpose purpose, Shape shape, @Nullable Property own, Object key) {
    if (purpose == Purpose.DEFINE || purpose == Purpose.DEFINE_PRIVATE) {
      int attributes = purpose == Purpose.DEFINE ? Attributes.ALL : Attributes.WRITABLE;
      return own == null && canGrow(shape)
          ? new Access(Kind.ADD, key, shape, null, null, shape.with(key, attributes), 0)
          : null;
    }
    return own == null ? null : new Access(Kind.SLOT, key, shape, null, null, own, 0);
  }

  private static @Nullable Access alongChain(
      Purpose purpose, Shape shape, @Nullable JsObject prototype, Object key) {
    List<Assumption> chain = new ArrayList<>();
    Cell cell = null;
    if (shape instanceof Dictionary dictionary) {
      cell = dictionary.cell(key);
      chain.add(dictionary.layoutOf(key));
    }
    boolean inherited = cell == null;
    for (JsObject link = prototype; cell == null && link != null; link = link.prototype) {
      if (!link.isOrdinaryFor(key)) {
        return null;
      }
      Dictionary dictionary = Storage.toDictionary(link);
      cell = dictionary.cell(key);
      if (cell == null && purpose == Purpose.GET && link.suppliesMissing()) {
        return null;
      }
      chain.add(dictionary.layoutOf(key));
    }
    if (cell == null && purpose == Purpose.GET) {
      return new Access(Kind.MISSING, key, shape, prototype, chain, null, 0);
    }
    if (cell != null) {
      if (purpose == Purpose.SET && !isAssignable(cell.attributes)) {
        return null;
      }
      if (purpose == Purpose.GET || !inherited || (cell.attributes & Attributes.ACCESSOR) != 0) {
        return new Access(Kind.CELL, key, shape, prototype, chain, cell, cell.attributes);
      }
    }
    return canGrow(shape)
        ? new Access(Kind.ADD, key, shape, prototype, chain, shape.with(key, Attributes.ALL), 0)
        : null;
  }

  private static boolean isAssignable(int attributes) {
    return (attributes & (Attributes.WRITABLE | Attributes.ACCESSOR)) != 0;
  }

  private static boolean canGrow(Shape shape) {
    return !(shape instanceof Dictionary)
        && shape.isExtensible()
        && shape.size() < Tuning.MAX_SHAPE_PROPERTIES;
  }

  public Object get(JsObject object, Object receiver) {
    Object stored;
    if (kind == Kind.SLOT) {
      stored = Storage.readSlot(object, slot());
    } else if (kind == Kind.CELL) {
      stored = requireNonNull(cell().get());
    } else {
      return kind == Kind.MISSING ? UNDEFINED : Numbers.box(((JsArray) object).length());
    }
    return isAccessor ? ((Accessor) stored).get(receiver) : stored;
  }

  /** False when the property is an accessor without a setter. */
  public boolean set(JsObject object, Object value) {
    if (isAccessor) {
      Object stored = kind == Kind.SLOT ? Storage.readSlot(object, slot()) : cell().get();
      return ((Accessor) requireNonNull(stored)).set(object, value);
    }
    if (kind == Kind.SLOT) {
      Storage.writeSlot(object, slot(), value);
    } else if (kind == Kind.ADD) {
      Storage.append(object, nextShape(), value);
    } else {
      ((Dictionary) shape).assign(cell(), value);
    }
    return true;
  }
}
