package org.lambdajs.interop.host;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Indexes;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.convert.ElementTypes;
import org.lambdajs.interop.convert.Rank;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.type.JavaType;

/** A {@code List} or a Java array, which scripts take for an array. */
final class HostList extends HostObject {
  private static final int REFERENCE_BYTES = 8;

  /** A list moves its elements as one block of memory. */
  private static final int MOVED_PER_STEP = 1 << 10;

  private static final DirectMember LENGTH = new Length();

  @Unscoped private final @Nullable List<@Nullable Object> list;
  private @Nullable JavaType elementType;

  @SuppressWarnings("unchecked") // Values are converted to the declared type where that is known.
  HostList(Bridge bridge, Object target, HostClass type) {
    super(bridge, target, Intrinsic.ARRAY_PROTOTYPE, type);
    this.list = type.type.isArray() ? null : (List<@Nullable Object>) target;
  }

  @Override
  void forgetTypes() {
    elementType = null;
  }

  private JavaType elementType() {
    if (elementType == null) {
      elementType =
          list == null
              ? JavaType.of(target.getClass().getComponentType())
              : typeArgument(Iterable.class, 0);
    }
    return elementType;
  }

  private int size() {
    try {
      return list == null ? Array.getLength(target) : list.size();
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  private @Nullable Object element(int index) {
    try {
      if (list instanceof LinkedList) {
        bridge.realm.agent.charge(Math.min(index, list.size() - index) / REFERENCE_BYTES);
      }
      return list == null ? Array.get(target, index) : list.get(index);
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  public boolean isArray(Realm realm) {
    return true;
  }

  @Override
  public Object get(Realm realm, long index) {
    return index >= 0 && index < size()
        ? bridge.toScript(element((int) index), elementType())
        : UNDEFINED;
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    if (key instanceof Integer index) {
      return get(realm, (long) index);
    }
    if (key.equals("length")) {
      return size();
    }
    Object inherited = inherited(realm, key, receiver);
    return inherited != UNDEFINED || key instanceof Symbol
        ? inherited
        : super.get(realm, key, receiver);
  }

  /** Whether the names that arrays inherit are still those that the realm began with. */
  boolean hasUsualNames() {
    Realm realm = bridge.realm;
    return realm.isUntouched(Intrinsic.ARRAY_PROTOTYPE)
        && realm.isUntouched(Intrinsic.OBJECT_PROTOTYPE);
  }

  @Override
  public @Nullable DirectMember directMember(Object key, boolean portable) {
    if (key.equals("length")) {
      return LENGTH;
    }
    boolean isJavas = hasUsualNames() && !requireNonNull(prototype).hasProperty(bridge.realm, key);
    return isJavas ? super.directMember(key, portable) : null;
  }

  private static final class Length extends DirectMember {
    @Override
    public Object valueFor(Realm realm, Object self) {
      return ((HostList) self).size();
    }
  }

  @Override
  public boolean hasOwnProperty(Realm realm, Object key) {
    return key instanceof Integer index ? index < size() : key.equals("length");
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    int attributes = key instanceof Integer ? Attributes.ALL : Attributes.WRITABLE;
    return hasOwnProperty(realm, key) ? PropertyDescriptor.data(get(realm, key), attributes) : null;
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    return Indexes.andLength(realm, size());
  }

  @Override
  void assign(Realm realm, Object key, Object value) {
    try {
      if (key instanceof Integer index) {
        store(realm, index, value);
      } else if (key.equals("length")) {
        resize(realm, Conversions.toIndex(realm, value, "array length"));
      } else {
        super.assign(realm, key, value);
      }
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  private void store(Realm realm, int index, Object value) {
    Object converted = toElement(value, typeFor(index, value));
    if (index >= size()) {
      realm.agent.chargeAllocation(Footprint.HEADER);
      resize(realm, index);
      growable(realm).add(converted);
    } else if (list == null) {
      Array.set(target, index, converted);
    } else {
      list.set(index, converted);
    }
    noteGrowth();
  }

  private @Nullable Object toElement(Object value, JavaType type) {
    return type == JavaType.OBJECT && list != null
        ? elementTypes().convert(bridge, value, ElementTypes.Use.STORE_KEY)
        : bridge.toJava(value, type, "Cannot set an element");
  }

  @Override
  public boolean splice(Realm realm, long start, long count, Object[] items) {
    int size = size();
    if (list == null || count == items.length || start + count > size) {
      return false;
    }
    try {
      elementTypes().remember();
      List<@Nullable Object> added = new ArrayList<>(items.length);
      for (Object item : items) {
        added.add(toElement(item, elementType()));
      }
      realm.agent.chargeAllocation((long) items.length * Footprint.HEADER);
      noteGrowth();
      long behind = size - start - count;
      realm.agent.charge(
          count
              + (list instanceof RandomAccess
                  ? behind / MOVED_PER_STEP
                  : Math.min(start, behind) / REFERENCE_BYTES));
      // Adding comes first, so that nothing is lost when the list refuses an element.
      if (added.size() == 1 && start + count == size) {
        list.add(added.get(0));
      } else if (!added.isEmpty()) {
        list.addAll((int) (start + count), added);
      }
      if (count == 1) {
        list.remove((int) start);
      } else if (count > 0) {
        list.subList((int) start, (int) (start + count)).clear();
      }
      return true;
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  /** Sorting a list of longs must not leave integers in it, although nothing declares its type. */
  private JavaType typeFor(int index, Object value) {
    if (elementType() == JavaType.OBJECT && index < size()) {
      Object old = element(index);
      if (old != null && Primitives.toScript(old) != null) {
        JavaType same = JavaType.of(old.getClass());
        boolean sameSort =
            Conversions.typeOf(bridge.toScript(old)).equals(Conversions.typeOf(value));
        if ((sameSort || old instanceof Long)
            && Coercion.rank(bridge, value, same) < Rank.LAST_RESORT) {
          return same;
        }
      }
    }
    return elementType();
  }

  private void resize(Realm realm, long length) {
    int size = size();
    if (length < size) {
      List<@Nullable Object> elements = growable(realm);
      elementTypes().remember();
      elements.subList((int) length, size).clear();
    } else if (length - size > Tuning.MAX_ARGUMENTS) {
      throw realm.rangeError("A Java list can't have a gap of " + (length - size) + " elements");
    } else if (length > size) {
      realm.agent.chargeAllocation((length - size) * REFERENCE_BYTES);
      noteGrowth();
      growable(realm).addAll(Collections.nCopies((int) (length - size), null));
    }
  }

  private List<@Nullable Object> growable(Realm realm) {
    if (list == null) {
      throw realm.typeError("The length of a Java array is fixed; copy it with Java.from first");
    }
    return list;
  }

  /** A list has no holes, so a deleted element is null. */
  @Override
  public boolean delete(Realm realm, Object key) {
    if (key instanceof Integer index && index < size()) {
      try {
        List<@Nullable Object> elements = growable(realm);
        elementTypes().remember();
        elements.set(index, null);
      } catch (RuntimeException e) {
        throw failure(e);
      }
    }
    return !key.equals("length");
  }

  @Override
  public @Nullable String valueText() {
    return null;
  }

  @Override
  public Recipe recipe(Capture capture) {
    return super.recipe(capture);
  }
}
