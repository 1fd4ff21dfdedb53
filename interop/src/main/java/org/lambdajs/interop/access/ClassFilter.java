package org.lambdajs.interop.access;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.Spelling;

/**
 * A list of class names, which cover their nested classes, and of packages: {@code a.b.*} for one,
 * {@code a.b.**} with those below it.
 */
public final class ClassFilter {
  /** In a list, stands for the value classes. */
  private static final String DEFAULT_WORD = "default";

  private static final String VALUE_CLASSES =
      """
      java.math.* java.time.* java.time.format.* java.time.temporal.* java.util.function.*
      java.lang.Boolean java.lang.Byte java.lang.Character java.lang.Comparable java.lang.Double
      java.lang.Float java.lang.Integer java.lang.Iterable java.lang.Long java.lang.Math
      java.lang.Number java.lang.Object java.lang.Runnable java.lang.Short java.lang.String
      java.lang.StringBuilder java.util.ArrayDeque java.util.ArrayList java.util.Arrays
      java.util.Collection java.util.Collections java.util.Comparator java.util.Deque
      java.util.HashMap java.util.HashSet java.util.Iterator java.util.LinkedHashMap
      java.util.LinkedHashSet java.util.LinkedList java.util.List java.util.Locale java.util.Map
      java.util.Optional java.util.PriorityQueue java.util.Queue java.util.Set java.util.TreeMap
      java.util.TreeSet java.util.UUID java.util.stream.Collectors
      """;

  public static final ClassFilter DEFAULT = new ClassFilter(List.of(DEFAULT_WORD));

  private final List<String> patterns = new ArrayList<>();

  /** Throws an IllegalArgumentException, whose message is the pattern, for a malformed one. */
  public ClassFilter(List<String> list) {
    for (String pattern : list) {
      if (pattern.equals(DEFAULT_WORD)) {
        patterns.addAll(Arrays.asList(VALUE_CLASSES.replace('\n', ' ').split(" ")));
      } else if (isWellFormed(pattern)) {
        patterns.add(pattern.replace('$', '.'));
      } else {
        throw new IllegalArgumentException(pattern);
      }
    }
  }

  private static boolean isWellFormed(String pattern) {
    int wildcard = pattern.endsWith(".**") ? 3 : pattern.endsWith(".*") ? 2 : 0;
    for (String part : pattern.substring(0, pattern.length() - wildcard).split("\\.", -1)) {
      if (part.isEmpty()) {
        return false;
      }
      for (int i = 0; i < part.length(); i++) {
        if (!Character.isJavaIdentifierPart(part.charAt(i))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the class of a binary or canonical name could match, before it is loaded. */
  boolean mayMatch(String name) {
    int packageEnd = name.indexOf('.');
    while (packageEnd >= 0 && !matches(name, packageEnd)) {
      packageEnd = name.indexOf('.', packageEnd + 1);
    }
    return packageEnd >= 0 || matches(name, -1);
  }

  /** A listed class that the name misspells, or puts in the wrong package; or null. */
  @Nullable String nearest(String name) {
    List<String> near = new ArrayList<>();
    for (String pattern : patterns) {
      if (!pattern.equals(name) && Spelling.isNear(simpleName(name), simpleName(pattern))) {
        near.add(pattern);
      }
    }
    String inSamePackage = Spelling.nearest(name, near);
    for (String pattern : near) {
      if (inSamePackage == null && simpleName(pattern).equals(simpleName(name))) {
        return pattern;
      }
    }
    return inSamePackage;
  }

  private static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  public boolean matches(Class<?> type) {
    return matches(type.getName(), type.getName().lastIndexOf('.'));
  }

  private boolean matches(String name, int packageEnd) {
    String dotted = name.replace('$', '.') + ".";
    for (String pattern : patterns) {
      int star = pattern.indexOf('*');
      if (star < 0
          ? pattern.length() > packageEnd && dotted.startsWith(pattern + ".")
          : name.regionMatches(0, pattern, 0, star)
              && (pattern.endsWith("**") ? packageEnd >= star - 1 : packageEnd == star - 1)) {
        return true;
      }
    }
    return false;
  }
}
