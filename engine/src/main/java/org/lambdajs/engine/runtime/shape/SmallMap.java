package org.lambdajs.engine.runtime.shape;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map in the order of insertion, for the many that stay small: its first few entries are a list,
 * which costs a fraction of a hash table to make.
 */
public final class SmallMap<V> {
  private static final int MAX_LISTED = 8;
  private static final Object[] NONE = {};

  /** Keys and values in turn. */
  private @Nullable Object[] listed = NONE;

  private int used;

  /** A bit for the hash code of each listed key, so that most misses need no search. */
  private long hashes;

  private @Nullable Map<Object, V> table;

  public int size() {
    return table == null ? used / 2 : table.size();
  }

  private int indexOf(Object key) {
    if ((hashes & (1L << key.hashCode())) == 0) {
      return -1;
    }
    for (int i = 0; i < used; i += 2) {
      if (listed[i] == key) {
        return i;
      }
    }
    for (int i = 0; i < used; i += 2) {
      if (key.equals(listed[i])) {
        return i;
      }
    }
    return -1;
  }

  public @Nullable V get(Object key) {
    if (table != null) {
      return table.get(key);
    }
    int index = indexOf(key);
    return index < 0 ? null : valueAt(index);
  }

  @SuppressWarnings("unchecked") // Only put fills the odd places.
  private V valueAt(int index) {
    return (V) requireNonNull(listed[index + 1]);
  }

  public void put(Object key, V value) {
    int index = table == null ? indexOf(key) : -1;
    if (index >= 0) {
      listed[index + 1] = value;
    } else if (table == null && used < 2 * MAX_LISTED) {
      if (listed.length == 0) {
        listed = new Object[2 * MAX_LISTED];
      }
      listed[used] = key;
      listed[used + 1] = value;
      used += 2;
      hashes |= 1L << key.hashCode();
    } else {
      table().put(key, value);
    }
  }

  private Map<Object, V> table() {
    if (table == null) {
      Map<Object, V> filled = new LinkedHashMap<>(4 * MAX_LISTED);
      for (int i = 0; i < used; i += 2) {
        filled.put(requireNonNull(listed[i]), valueAt(i));
      }
      table = filled;
      listed = NONE;
      used = 0;
    }
    return table;
  }

  public void remove(Object key) {
    if (get(key) != null) {
      table().remove(key);
    }
  }

  public void addKeysTo(List<Object> keys) {
    if (table != null) {
      keys.addAll(table.keySet());
    }
    for (int i = 0; i < used; i += 2) {
      keys.add(requireNonNull(listed[i]));
    }
  }
}
