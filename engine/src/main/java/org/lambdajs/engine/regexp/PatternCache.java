package org.lambdajs.engine.regexp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps recently used patterns, up to a size. It has two generations: when the young one is full it
 * replaces the old, and a pattern found in the old moves back. So a usual hit takes no lock.
 */
final class PatternCache {
  private final long generationBytes;
  private volatile Map<Key, CompiledPattern> young = new ConcurrentHashMap<>();
  private volatile Map<Key, CompiledPattern> old = new ConcurrentHashMap<>();
  private long youngBytes;

  PatternCache(long maxBytes) {
    this.generationBytes = maxBytes / 2;
  }

  @Nullable CompiledPattern getIfRecent(String source, int flags) {
    return young.get(new Key(source, flags));
  }

  CompiledPattern get(String source, int flags, IntConsumer progress) {
    Key key = new Key(source, flags);
    CompiledPattern pattern = young.get(key);
    if (pattern == null) {
      pattern = old.get(key);
      if (pattern == null) {
        pattern = new CompiledPattern(source, flags, progress);
      }
      add(key, pattern);
    }
    return pattern;
  }

  private synchronized void add(Key key, CompiledPattern pattern) {
    long bytes = pattern.estimatedBytes();
    if (bytes > generationBytes) {
      return;
    }
    if (youngBytes + bytes > generationBytes) {
      old = young;
      young = new ConcurrentHashMap<>();
      youngBytes = 0;
    }
    youngBytes += bytes;
    young.put(key, pattern);
  }

  /** Comparable, so that sources with colliding hashes still take logarithmic time. */
  private record Key(String source, int flags) implements Comparable<Key> {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && flags == key.flags && source.equals(key.source);
    }

    @Override
    public int hashCode() {
      return 31 * source.hashCode() + flags;
    }

    @Override
    public int compareTo(Key other) {
      return flags != other.flags ? flags - other.flags : source.compareTo(other.source);
    }
  }
}
