package org.lambdajs.engine.runtime.object;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Root;

/** An immutable description of a property, in which any field may be absent. */
public final class PropertyDescriptor {
  public static final PropertyDescriptor EMPTY = new PropertyDescriptor(null, null, null, 0, 0);

  private static final int SHARED = Attributes.ENUMERABLE | Attributes.CONFIGURABLE;

  private final @Nullable Object value;
  private final @Nullable Object getter;
  private final @Nullable Object setter;
  private final int flags;
  private final int present;

  private PropertyDescriptor(
      @Nullable Object value,
      @Nullable Object getter,
      @Nullable Object setter,
      int flags,
      int present) {
    this.value = value;
    this.getter = getter;
    this.setter = setter;
    this.flags = flags;
    this.present = present;
  }

  public static PropertyDescriptor data(Object value, int attributes) {
    return new PropertyDescriptor(value, null, null, attributes & Attributes.ALL, Attributes.ALL);
  }

  /** Each function may be undefined, or null for an absent field. */
  public static PropertyDescriptor accessor(
      @Nullable Object getter, @Nullable Object setter, int attributes) {
    return new PropertyDescriptor(null, getter, setter, attributes & SHARED, SHARED);
  }

  /** Describes what an object stores: a value or an {@link Accessor}. */
  public static PropertyDescriptor ofStored(Object stored, int attributes) {
    return stored instanceof Accessor pair
        ? accessor(Root.orUndefined(pair.getter()), Root.orUndefined(pair.setter()), attributes)
        : data(stored, attributes);
  }

  public PropertyDescriptor withValue(Object newValue) {
    return new PropertyDescriptor(newValue, getter, setter, flags, present);
  }

  public PropertyDescriptor withGetter(Object function) {
    return new PropertyDescriptor(value, function, setter, flags, present);
  }

  public PropertyDescriptor withSetter(Object function) {
    return new PropertyDescriptor(value, getter, function, flags, present);
  }

  /** Sets one of writable, enumerable and configurable. */
  public PropertyDescriptor with(int attribute, boolean on) {
    int newFlags = on ? flags | attribute : flags & ~attribute;
    return new PropertyDescriptor(value, getter, setter, newFlags, present | attribute);
  }

  public boolean hasValue() {
    return value != null;
  }

  public boolean hasGetter() {
    return getter != null;
  }

  public boolean hasSetter() {
    return setter != null;
  }

  public boolean hasWritable() {
    return (present & Attributes.WRITABLE) != 0;
  }

  public boolean hasEnumerable() {
    return (present & Attributes.ENUMERABLE) != 0;
  }

  public boolean hasConfigurable() {
    return (present & Attributes.CONFIGURABLE) != 0;
  }

  /** Undefined when absent, as are {@link #getter} and {@link #setter}. */
  public Object value() {
    return Root.orUndefined(value);
  }

  public Object getter() {
    return Root.orUndefined(getter);
  }

  public Object setter() {
    return Root.orUndefined(setter);
  }

  public boolean isWritable() {
    return (flags & Attributes.WRITABLE) != 0;
  }

  public boolean isEnumerable() {
    return (flags & Attributes.ENUMERABLE) != 0;
  }

  public boolean isConfigurable() {
    return (flags & Attributes.CONFIGURABLE) != 0;
  }

  public boolean isAccessor() {
    return getter != null || setter != null;
  }

  public boolean isData() {
    return value != null || hasWritable();
  }

  public int attributes() {
    return isAccessor() ? flags | Attributes.ACCESSOR : flags;
  }

  /** What an object stores for this property: its value or an {@link Accessor}. */
  public Object stored() {
    return isAccessor()
        ? new Accessor(
            getter instanceof JsObject get ? get : null,
            setter instanceof JsObject set ? set : null)
        : value();
  }

  /** #sec-iscompatiblepropertydescriptor, for a property that exists. */
  public boolean canReplace(PropertyDescriptor current) {
    if (current.isConfigurable()) {
      return true;
    }
    if (isConfigurable() || (hasEnumerable() && isEnumerable() != current.isEnumerable())) {
      return false;
    }
    if (current.isAccessor()) {
      return !isData()
          && (getter == null || getter == current.getter())
          && (setter == null || setter == current.setter());
    }
    return !isAccessor()
        && (current.isWritable()
            || (!isWritable() && (value == null || Comparisons.sameValue(value, current.value()))));
  }

  /** A complete descriptor, whose absent fields come from {@code current} or are the defaults. */
  public PropertyDescriptor over(@Nullable PropertyDescriptor current) {
    PropertyDescriptor base = current == null ? EMPTY : current;
    int merged = flags | (base.flags & ~present);
    if (isAccessor() || (!isData() && base.isAccessor())) {
      return accessor(
          getter != null ? getter : base.getter(), setter != null ? setter : base.setter(), merged);
    }
    return data(value != null ? value : base.value(), merged);
  }
}
