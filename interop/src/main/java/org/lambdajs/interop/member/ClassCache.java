package org.lambdajs.interop.member;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the table of each class without pinning the class's loader or our own. What is safe depends
 * on which of the two outlives the other.
 */
final class ClassCache extends ClassValue<HostClass> {
  private final @Nullable ClassLoader ours = ClassCache.class.getClassLoader();

  /** Classes that outlive us. A {@code ClassValue} on one of them would pin our loader. */
  private final Map<Class<?>, HostClass> above = new ConcurrentHashMap<>();

  /** Classes of unrelated loaders, whose tables last while something uses them. */
  private final Map<Class<?>, WeakReference<HostClass>> aside = new WeakHashMap<>();

  HostClass find(Class<?> type) {
    HostClass known = above.get(type);
    if (known != null) {
      return known;
    }
    ClassLoader theirs = type.getClassLoader();
    if (isWithin(ours, theirs)) {
      above.putIfAbsent(type, new HostClass(type, true));
      return requireNonNull(above.get(type));
    }
    return isWithin(theirs, ours) ? get(type) : findAside(type);
  }

  private synchronized HostClass findAside(Class<?> type) {
    WeakReference<HostClass> reference = aside.get(type);
    HostClass known = reference == null ? null : reference.get();
    if (known == null) {
      known = new HostClass(type, false);
      aside.put(type, new WeakReference<>(known));
    }
    return known;
  }

  private static boolean isWithin(@Nullable ClassLoader loader, @Nullable ClassLoader ancestor) {
    ClassLoader link = loader;
    while (link != null && link != ancestor) {
      link = link.getParent();
    }
    return link == ancestor;
  }

  @Override
  protected HostClass computeValue(Class<?> type) {
    return new HostClass(type, false);
  }
}
