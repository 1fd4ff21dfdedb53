package org.lambdajs.interop.view;

import java.util.AbstractSet;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.collection.SetObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.ScriptValue;

/** A script's {@code Set}. Objects are members by identity, as they are in the script. */
final class SetView extends AbstractSet<@Nullable Object> implements ScriptValue {
  private final Handle handle;
  private final Bridge bridge;
  private final KeyedTable table;

  SetView(Handle handle, SetObject set) {
    this.handle = handle;
    this.bridge = handle.bridge();
    this.table = new KeyedTable(bridge, set.table);
  }

  @Override
  public Handle handle() {
    return handle;
  }

  @Override
  public int size() {
    return bridge.enter(table::size);
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return bridge.enter(() -> table.contains(element));
  }

  @Override
  public boolean add(@Nullable Object element) {
    return bridge.enter(() -> table.add(element));
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return bridge.enter(() -> table.remove(element));
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return new SnapshotIterator<@Nullable Object, @Nullable Object>(bridge.enter(table::keys)) {
      @Override
      @Nullable Object elementFor(@Nullable Object key) {
        return key;
      }

      @Override
      void removeKey(@Nullable Object key) {
        SetView.this.remove(key);
      }
    };
  }

  @Override
  public String toString() {
    return handle.text(super::toString);
  }

  // In one turn, so that the limits apply to the whole walk and a cycle ends in a RangeError.
  @Override
  public int hashCode() {
    return bridge.enter(super::hashCode);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return handle.isViewedBy(other) || bridge.enter(() -> super.equals(other));
  }
}
