package org.lambdajs.engine.runtime.value;

/**
 * Makes equal names identical, so that most comparisons of keys end at {@code ==}. It is the JVM's
 * string table, which is weak and thread-safe and already holds the names that built-ins spell as
 * Java literals.
 */
public final class NamePool {
  /** A longer string is data rather than a name, and not worth hashing. */
  public static final int MAX_POOLED_LENGTH = 256;

  private NamePool() {}

  /** Returns the pooled copy of {@code name}, or {@code name} itself if it is too long to pool. */
  public static String intern(String name) {
    return name.length() <= MAX_POOLED_LENGTH ? name.intern() : name;
  }
}
