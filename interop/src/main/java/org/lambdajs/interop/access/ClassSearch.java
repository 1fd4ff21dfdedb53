package org.lambdajs.interop.access;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Loads classes by names that scripts make up. A loader keeps a lock for each name that it is asked
 * for, so after some thousand misses only names that have a class file reach it.
 */
final class ClassSearch {
  /** Far longer than any real name. */
  static final int MAX_NAME_LENGTH = 512;

  private static final int MAX_NESTING = 8;
  private static final int MAX_MISSES = 4_096;

  /** The names that each loader has a lock for, because of us, and had no class for. */
  private static final Map<ClassLoader, Set<String>> MISSES = new WeakHashMap<>();

  private ClassSearch() {}

  /** The class of a binary or canonical name, not yet initialised; or null. */
  static @Nullable Class<?> find(String name, @Nullable ClassLoader loader) {
    String candidate = name;
    for (int nesting = 0; nesting <= MAX_NESTING; nesting++) {
      Class<?> type = load(candidate, loader);
      int dot = candidate.lastIndexOf('.');
      if (type != null || dot < 0) {
        return type;
      }
      candidate = candidate.substring(0, dot) + '$' + candidate.substring(dot + 1);
    }
    return null;
  }

  private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    if (loader != null
        && !mayMiss(loader, name)
        && loader.getResource(name.replace('.', '/') + ".class") == null) {
      return null;
    }
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      if (loader != null) {
        noteMiss(loader, name);
      }
      return null;
    }
  }

  private static synchronized boolean mayMiss(ClassLoader loader, String name) {
    Set<String> missed = MISSES.get(loader);
    return missed == null || missed.size() < MAX_MISSES || missed.contains(name);
  }

  private static synchronized void noteMiss(ClassLoader loader, String name) {
    if (mayMiss(loader, name)) {
      MISSES.computeIfAbsent(loader, unused -> new HashSet<>()).add(name);
    }
  }
}
