package org.lambdajs.interop.type;

import org.jspecify.annotations.Nullable;

/** The names of properties, as JavaBeans derives them from those of methods. */
public final class BeanNames {
  private BeanNames() {}

  /** The property that follows a prefix, or null: {@code getURL} gives {@code URL}. */
  public static @Nullable String after(String prefix, String method) {
    int start = prefix.length();
    if (method.length() <= start
        || !method.startsWith(prefix)
        || Character.isLowerCase(method.charAt(start))) {
      return null;
    }
    return method.length() > start + 1 && Character.isUpperCase(method.charAt(start + 1))
        ? method.substring(start)
        : Character.toLowerCase(method.charAt(start)) + method.substring(start + 1);
  }

  /** The property that a method without parameters reads, or null if it is no getter. */
  public static @Nullable String ofGetter(String method, Class<?> result) {
    String name = result == void.class ? null : after("get", method);
    return name == null && (result == boolean.class || result == Boolean.class)
        ? after("is", method)
        : name;
  }
}
