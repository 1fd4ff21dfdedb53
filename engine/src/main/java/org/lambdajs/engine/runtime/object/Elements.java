package org.lambdajs.engine.runtime.object;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.shape.Attributes;

/**
 * The indexed properties of an ordinary object, or of an array that is sparse or has attributes. A
 * dense run from index 0 shares one set of attributes; all others stand in a map.
 */
public final class Elements {
  private static final Object[] NONE = {};

  private record Entry(Object stored, int attributes) {}

  private @Nullable Object[] dense;
  private int denseAttributes = Attributes.ALL;
  private @Nullable Map<Integer, Entry> sparse;
  private int count;

  public Elements() {
    dense = NONE;
  }

  /** Takes over the array, in which null is a hole. */
  public Elements(@Nullable Object[] values) {
    dense = values;
    for (Object value : values) {
      count += value == null ? 0 : 1;
    }
  }

  /** The value or {@link Accessor} at an index, or null. */
  public @Nullable Object get(int index) {
    Object value = index < dense.length ? dense[index] : null;
    if (value != null || sparse == null) {
      return value;
    }
    Entry entry = sparse.get(index);
    return entry == null ? null : entry.stored;
  }

  /** The attributes at an index, or -1. */
  int attributes(int index) {
    if (index < dense.length && dense[index] != null) {
      return denseAttributes;
    }
    Entry entry = sparse == null ? null : sparse.get(index);
    return entry == null ? -1 : entry.attributes;
  }

  void put(int index, Object stored, int attributes) {
    remove(index);
    count++;
    if (attributes == denseAttributes && reserve(index)) {
      dense[index] = stored;
      return;
    }
    if (sparse == null) {
      sparse = new HashMap<>();
    }
    sparse.put(index, new Entry(stored, attributes));
  }

  private boolean reserve(int index) {
    if (index < dense.length) {
      return true;
    }
    if (index > (long) count * Tuning.MAX_SLOTS_PER_ELEMENT + Tuning.MAX_OBJECT_GAP) {
      return false;
    }
    dense = Arrays.copyOf(dense, Tuning.grownCapacity(index + 1));
    return true;
  }

  void remove(int index) {
    if (index < dense.length && dense[index] != null) {
      dense[index] = null;
      count--;
    } else if (sparse != null && sparse.remove(index) != null) {
      count--;
    }
  }

  /** Takes the given attributes from every element. */
  void restrict(int removed) {
    denseAttributes &= ~removed;
    if (sparse != null) {
      for (Map.Entry<Integer, Entry> pair : sparse.entrySet()) {
        Entry entry = pair.getValue();
        pair.setValue(new Entry(entry.stored, entry.attributes & ~removed));
      }
    }
  }

  /** The indexes in use, in rising order. */
  int[] indexes() {
    int[] indexes = new int[count];
    int size = 0;
    for (int i = 0; i < dense.length; i++) {
      if (dense[i] != null) {
        indexes[size++] = i;
      }
    }
    if (sparse != null) {
      for (int index : sparse.keySet()) {
        indexes[size++] = index;
      }
      Arrays.sort(indexes);
    }
    return indexes;
  }
}
