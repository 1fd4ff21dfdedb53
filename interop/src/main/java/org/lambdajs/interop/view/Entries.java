package org.lambdajs.interop.view;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The entries of a live map. An iterator walks the keys that the map had when it was made. */
abstract class Entries<K extends @Nullable Object>
    extends AbstractSet<Map.Entry<K, @Nullable Object>> {
  private final Map<K, @Nullable Object> map;

  Entries(Map<K, @Nullable Object> map) {
    this.map = map;
  }

  abstract List<K> keys();

  @Override
  public int size() {
    return keys().size();
  }

  @Override
  public Iterator<Map.Entry<K, @Nullable Object>> iterator() {
    return new SnapshotIterator<K, Map.Entry<K, @Nullable Object>>(keys()) {
      @Override
      Map.Entry<K, @Nullable Object> elementFor(K key) {
        return new LiveEntry(key);
      }

      @Override
      void removeKey(K key) {
        map.remove(key);
      }
    };
  }

  private final class LiveEntry extends AbstractMap.SimpleEntry<K, @Nullable Object> {
    private static final long serialVersionUID = 1;

    LiveEntry(K key) {
      super(key, map.get(key));
    }

    @Override
    public @Nullable Object setValue(@Nullable Object value) {
      map.put(getKey(), value);
      return super.setValue(value);
    }
  }
}
