package org.lambdajs.engine.runtime.object;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.shape.Attributes;

/**
 * The indexed properties of an ordinary object, or of an array that is sparse or has attributes. A
 * dense run from index 0 shares one set of attributes; all others stand in a map.
 */
public final class Elements implements Copyable {
  private static final Object[] NONE = {};

  private record Entry(Object stored, int attributes) {}

  private @Nullable Object[] dense;
  private int denseAttributes = Attributes.ALL;
  private @Nullable Map<Integer, Entry> sparse;
  private int count;

  /** Where index 0 is in the dense run. A queue moves this rather than its elements. */
  private int head;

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

  private int capacity() {
    return dense.length - head;
  }

  private @Nullable Object inRun(int index) {
    return index < capacity() ? dense[head + index] : null;
  }

  /** The value or {@link Accessor} at an index, or null. */
  public @Nullable Object get(int index) {
    Object value = inRun(index);
    if (value != null || sparse == null) {
      return value;
    }
    Entry entry = sparse.get(index);
    return entry == null ? null : entry.stored;
  }

  /** The attributes at an index, or -1. */
  int attributes(int index) {
    if (inRun(index) != null) {
      return denseAttributes;
    }
    Entry entry = sparse == null ? null : sparse.get(index);
    return entry == null ? -1 : entry.attributes;
  }

  void put(int index, Object stored, int attributes) {
    remove(index);
    count++;
    if (attributes == denseAttributes && reserve(index)) {
      dense[head + index] = stored;
      return;
    }
    if (sparse == null) {
      sparse = new HashMap<>();
    }
    sparse.put(index, new Entry(stored, attributes));
  }

  private boolean reserve(int index) {
    if (index < capacity()) {
      return true;
    }
    if (index > (long) count * Tuning.MAX_SLOTS_PER_ELEMENT + Tuning.MAX_OBJECT_GAP) {
      return false;
    }
    reallocate(0, Tuning.grownCapacity(index + 1));
    return true;
  }

  void remove(int index) {
    if (inRun(index) != null) {
      dense[head + index] = null;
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

  private void reallocate(int newHead, int newCapacity) {
    @Nullable Object[] moved = new Object[newHead + newCapacity];
    System.arraycopy(dense, head, moved, newHead, Math.min(capacity(), newCapacity));
    dense = moved;
    head = newHead;
  }

  int count() {
    return count;
  }

  /** Whether the dense run has all elements, with default attributes, and room for that length. */
  boolean isPlainRun(long length) {
    return length <= capacity()
        && denseAttributes == Attributes.ALL
        && (sparse == null || sparse.isEmpty());
  }

  /** A copy of the start of the dense run. */
  @Nullable Object[] run(int length) {
    return Arrays.copyOfRange(dense, head, head + length);
  }

  /** Puts the items in place of a range of a plain run, and moves the shorter side to fit. */
  void splice(Agent agent, int length, int start, int removed, Object[] items) {
    int growth = items.length - removed;
    int tail = length - start - removed;
    agent.charge(Math.min(start, tail) / Long.BYTES + removed);
    if (start < tail ? growth > head : length + growth > capacity()) {
      int grown = Tuning.grownCapacity(length + growth);
      agent.chargeAllocation((long) grown * Long.BYTES);
      reallocate(start < tail ? grown - length : 0, grown);
    }
    for (int i = start; i < start + removed; i++) {
      count -= dense[head + i] == null ? 0 : 1;
    }
    if (start < tail) {
      System.arraycopy(dense, head, dense, head - growth, start);
      Arrays.fill(dense, head, head + Math.max(-growth, 0), null);
      head -= growth;
    } else {
      System.arraycopy(dense, head + start + removed, dense, head + start + items.length, tail);
      Arrays.fill(dense, head + length + Math.min(growth, 0), head + length, null);
    }
    System.arraycopy(items, 0, dense, head + start, items.length);
    count += items.length;
  }

  /** The indexes in use, in rising order. */
  int[] indexes() {
    int[] indexes = new int[count];
    int size = 0;
    for (int i = 0; i < capacity(); i++) {
      if (dense[head + i] != null) {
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

  @Override
  public Recipe recipe(Capture capture) {
    @Nullable Object[] run = capture.elements(run(capacity()));
    int attributes = denseAttributes;
    int size = count;
    Map<Integer, Entry> others = new HashMap<>();
    if (sparse != null) {
      sparse.forEach(
          (index, entry) ->
              others.put(index, new Entry(capture.at(index).item(entry.stored), entry.attributes)));
    }
    return Recipe.of(
        copy -> new Elements(),
        (elements, copy) -> {
          elements.dense = copy.items(run);
          elements.denseAttributes = attributes;
          elements.count = size;
          if (!others.isEmpty()) {
            elements.sparse = new HashMap<>(others);
            elements.sparse.replaceAll(
                (index, entry) -> new Entry(copy.item(entry.stored), entry.attributes));
          }
        });
  }
}
