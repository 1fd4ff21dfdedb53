package org.lambdajs.engine.builtins.intl.service;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** A thread-safe map that forgets an arbitrary entry when it is full. */
final class BoundedCache<K, V> {
  private final ConcurrentMap<K, V> entries = new ConcurrentHashMap<>();
  private final int capacity;

  BoundedCache(int capacity) {
    this.capacity = capacity;
  }

  @Nullable V get(K key) {
    return entries.get(key);
  }

  void put(K key, V value) {
    while (entries.size() >= capacity) {
      // Always taking the first would let the others stay for ever.
      int victim = Math.floorMod(key.hashCode(), capacity / 2);
      entries.keySet().stream().skip(victim).findFirst().ifPresent(entries::remove);
    }
    entries.put(key, value);
  }
}
