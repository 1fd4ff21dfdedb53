package org.lambdajs.engine.runtime.value;

import org.jspecify.annotations.Nullable;

/**
 * Makes equal names identical, so that most comparisons of keys end at {@code ==}. It is the JVM's
 * string table, which is weak and thread-safe and already holds the names that built-ins spell as
 * Java literals.
 */
public final class NamePool {
  /** A longer string is data rather than a name, and not worth hashing. */
  public static final int MAX_POOLED_LENGTH = 256;

  private static final int MAX_RECENT_LENGTH = 32;

  /**
   * Pooled names by their hash, because asking the JVM takes a native call. Threads may race: any
   * entry that they see is a pooled string.
   */
  private static final @Nullable String[] RECENT = new String[1 << 10];

  private NamePool() {}

  /** Returns the pooled copy of {@code name}, or {@code name} itself if it is too long to pool. */
  public static String intern(String name) {
    if (name.length() > MAX_RECENT_LENGTH) {
      return name.length() <= MAX_POOLED_LENGTH ? name.intern() : name;
    }
    int index = name.hashCode() & (RECENT.length - 1);
    String recent = RECENT[index];
    if (recent == null || !recent.equals(name)) {
      recent = name.intern();
      RECENT[index] = recent;
    }
    return recent;
  }
}
