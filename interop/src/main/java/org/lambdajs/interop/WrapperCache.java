package org.lambdajs.interop;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives an outside object the same wrapper for as long as a script could tell the difference. It
 * keeps neither of them alive.
 */
public final class WrapperCache {
  private static final int MIN_CAPACITY = 8;

  /** A script object that stands for an outside one. */
  public interface Wrapper {
    Object wrapped();
  }

  private static final class Entry extends WeakReference<Wrapper> {
    final int hash;
    @Nullable Entry next;

    Entry(Wrapper wrapper, int hash) {
      super(wrapper);
      this.hash = hash;
    }
  }

  private @Nullable Entry[] buckets = new Entry[MIN_CAPACITY];
  private int size;

  public @Nullable Wrapper find(Object wrapped) {
    int hash = System.identityHashCode(wrapped);
    for (Entry entry = buckets[hash & (buckets.length - 1)]; entry != null; entry = entry.next) {
      Wrapper wrapper = entry.hash == hash ? entry.get() : null;
      if (wrapper != null && wrapper.wrapped() == wrapped) {
        return wrapper;
      }
    }
    return null;
  }

  public void add(Object wrapped, Wrapper wrapper) {
    if (size >= buckets.length) {
      rebuild();
    }
    link(new Entry(wrapper, System.identityHashCode(wrapped)));
  }

  private void link(Entry entry) {
    int index = entry.hash & (buckets.length - 1);
    entry.next = buckets[index];
    buckets[index] = entry;
    size++;
  }

  /** Drops the entries whose wrappers are gone, and leaves room for as many again as remain. */
  private void rebuild() {
    List<Entry> living = new ArrayList<>();
    for (Entry first : buckets) {
      for (Entry entry = first; entry != null; entry = entry.next) {
        if (!entry.refersTo(null)) {
          living.add(entry);
        }
      }
    }
    buckets = new Entry[Math.max(MIN_CAPACITY, Integer.highestOneBit(living.size()) * 4)];
    size = 0;
    for (Entry entry : living) {
      link(entry);
    }
  }
}
