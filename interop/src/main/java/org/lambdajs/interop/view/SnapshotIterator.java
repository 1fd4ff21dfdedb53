package org.lambdajs.interop.view;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks a copy of a collection's keys, and removes from the collection itself. */
abstract class SnapshotIterator<K extends @Nullable Object, E extends @Nullable Object>
    implements Iterator<E> {
  private final List<K> keys;
  private int next;
  private boolean canRemove;

  SnapshotIterator(List<K> keys) {
    this.keys = keys;
  }

  abstract @Nullable E elementFor(K key);

  abstract void removeKey(K key);

  @Override
  public boolean hasNext() {
    return next < keys.size();
  }

  @Override
  public @Nullable E next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    canRemove = true;
    return elementFor(keys.get(next++));
  }

  @Override
  public void remove() {
    if (!canRemove) {
      throw new IllegalStateException("next() must come first");
    }
    canRemove = false;
    removeKey(keys.get(next - 1));
  }
}
