package org.lambdajs.interop.view;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.collection.MapObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.ScriptValue;

/** A script's {@code Map}. Objects are keys by identity, as they are in the script. */
final class MapView extends AbstractMap<@Nullable Object, @Nullable Object> implements ScriptValue {
  private final Handle handle;
  private final Bridge bridge;
  private final KeyedTable table;

  MapView(Handle handle, MapObject map) {
    this.handle = handle;
    this.bridge = handle.bridge();
    this.table = new KeyedTable(bridge, map.table);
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
  public boolean containsKey(@Nullable Object key) {
    return bridge.enter(() -> table.contains(key));
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return bridge.<@Nullable Object>enter(() -> table.get(key));
  }

  @Override
  public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
    return bridge.<@Nullable Object>enter(
        () -> {
          Object old = table.get(key);
          table.put(key, value);
          return old;
        });
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    return bridge.<@Nullable Object>enter(
        () -> {
          Object old = table.get(key);
          table.remove(key);
          return old;
        });
  }

  @Override
  public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
    return new Entries<@Nullable Object>(this) {
      @Override
      List<@Nullable Object> keys() {
        return bridge.enter(table::keys);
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
