package org.lambdajs.engine.interpreter.feedback;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinMethod;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.function.DirectMethod;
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

/** How to read or write one name on objects of one shape, whose prototypes are as they were. */
public final class Access {
  /** Where the property is. */
  public enum Kind {
    /** In a slot of the receiver, or of the last prototype in {@link #chain}. */
    SLOT,
    /** In a cell of the receiver or of one of its prototypes. */
    CELL,
    /** Nowhere. */
    MISSING,
    /** In the slot that {@link #nextShape} adds. */
    ADD,
    ARRAY_LENGTH,
    /** It is a {@link #member}. */
    DIRECT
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

  private static final Assumption[] NO_ASSUMPTIONS = {};
  private static final Shape[] NO_CHAIN = {};

  public final Kind kind;
  public final Object key;

  /** The receiver's shape; or its {@link Shape#layout}, if it is a built-in of any realm. */
  public final Shape shape;

  /** Whether the access holds only for receivers with this {@link #prototype}. */
  public final boolean checksPrototype;

  public final @Nullable JsObject prototype;
  public final Assumption[] assumptions;

  /** For any realm: the layouts that the receiver's prototypes must have, nearest first. */
  public final Shape[] chain;

  /** Whether the slot or cell holds an {@link Accessor}. */
  public final boolean isAccessor;

  /** The receiver's slot that holds a data property; else -1. */
  final int ownSlot;

  private final @Nullable Object place;
  private final int slot;

  /** An access that holds for the shape, whatever the prototypes are. */
  Access(Kind kind, Object key, Shape shape, @Nullable Object place) {
    this(kind, key, shape, place, null, NO_ASSUMPTIONS, NO_CHAIN, false);
  }

  /** An access for one realm, with one prototype. */
  Access(
      Kind kind,
      Object key,
      Shape shape,
      @Nullable Object place,
      @Nullable JsObject prototype,
      List<Assumption> assumptions) {
    // A dictionary is one object, whose assumptions cover its prototype.
    this(
        kind,
        key,
        shape,
        place,
        prototype,
        assumptions.toArray(NO_ASSUMPTIONS),
        NO_CHAIN,
        !(shape instanceof Dictionary));
  }

  /** An access for any realm. */
  Access(Kind kind, Object key, Shape shape, Object place, List<Shape> chain) {
    this(kind, key, shape, place, null, NO_ASSUMPTIONS, chain.toArray(NO_CHAIN), false);
  }

  private Access(
      Kind kind,
      Object key,
      Shape shape,
      @Nullable Object place,
      @Nullable JsObject prototype,
      Assumption[] assumptions,
      Shape[] chain,
      boolean checksPrototype) {
    this.kind = kind;
    this.key = key;
    this.shape = shape;
    this.place = place;
    this.prototype = prototype;
    this.assumptions = assumptions;
    this.chain = chain;
    this.checksPrototype = checksPrototype;
    Object property = place instanceof Shape added ? added.last() : place;
    this.slot = property instanceof Property known ? known.slot : -1;
    int attributes = place instanceof Property known ? known.attributes : Attributes.NONE;
    this.isAccessor =
        ((place instanceof Cell cell ? cell.attributes : attributes) & Attributes.ACCESSOR) != 0;
    this.ownSlot = kind == Kind.SLOT && !isAccessor && chain.length == 0 ? slot : -1;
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

  public DirectMember member() {
    return (DirectMember) requireNonNull(place);
  }

  /** Whether the search of the prototypes went to their end, so that there must be no more. */
  public boolean endsChain() {
    return kind == Kind.ADD && chain.length > 0;
  }

  boolean fits(JsObject object, Object name) {
    return (shape == object.shape || shape == object.shape.layout)
        && key == name
        && (checksPrototype ? prototype == object.prototype : fitsChain(object))
        && isValid();
  }

  private boolean fitsChain(JsObject object) {
    JsObject link = object.prototype;
    for (Shape layout : chain) {
      if (link == null || link.shape.layout != layout) {
        return false;
      }
      link = link.prototype;
    }
    return link == null || !endsChain();
  }

  public boolean isValid() {
    for (Assumption assumption : assumptions) {
      if (!assumption.isValid()) {
        return false;
      }
    }
    return true;
  }

  /** Whether the other is for the same objects, and so has gone stale. */
  boolean replaces(Access other) {
    return other.shape == shape
        && other.key == key
        && other.prototype == prototype
        && Arrays.equals(other.chain, chain);
  }

  /** The same access as things stand now, or null. */
  public @Nullable Access refreshed(Purpose purpose) {
    // Only the object itself knows a dictionary's prototype.
    return shape instanceof Dictionary ? null : BoundAccess.resolve(purpose, shape, prototype, key);
  }

  private JsObject holder(JsObject object) {
    JsObject holder = object;
    for (int i = 0; i < chain.length; i++) {
      holder = requireNonNull(holder.prototype);
    }
    return holder;
  }

  public Object get(Realm realm, JsObject object, Object receiver) {
    Object stored;
    if (kind == Kind.SLOT) {
      stored = Storage.readSlot(holder(object), slot);
    } else if (kind == Kind.CELL) {
      stored = requireNonNull(cell().get());
    } else if (kind == Kind.DIRECT) {
      return place instanceof BuiltinMethod
          ? requireNonNull(Storage.read(holder(object), key))
          : member().valueFor(realm, object);
    } else {
      return kind == Kind.MISSING ? UNDEFINED : Numbers.box(((JsArray) object).length());
    }
    return isAccessor ? ((Accessor) stored).get(receiver) : stored;
  }

  /** As {@link #get}, for a value that is only going to be called. */
  public Object getMethod(Realm realm, JsObject object, Object receiver) {
    return place instanceof DirectMethod method && !(method instanceof BuiltinMethod)
        ? method
        : get(realm, object, receiver);
  }

  /** False when the property is an accessor without a setter. */
  public boolean set(Realm realm, JsObject object, Object value) {
    if (isAccessor) {
      Object stored = kind == Kind.SLOT ? Storage.readSlot(object, slot) : cell().get();
      return ((Accessor) requireNonNull(stored)).set(object, value);
    }
    if (kind == Kind.SLOT) {
      Storage.writeSlot(object, slot, value);
    } else if (kind == Kind.ADD) {
      Storage.append(object, nextShape(), value);
    } else if (kind == Kind.DIRECT) {
      ((DirectMethod) member()).call(realm, object, key, new Object[] {value});
    } else {
      ((Dictionary) shape).assign(cell(), value);
    }
    return true;
  }
}
