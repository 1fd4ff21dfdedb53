package org.lambdajs.interop.type;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a table for each class without pinning the class's loader or our own. What is safe depends
 * on which of the two outlives the other.
 */
public abstract class ClassCache<T> extends ClassValue<T> {
  private final @Nullable ClassLoader ours = ClassCache.class.getClassLoader();

  /** Classes that outlive us. A {@code ClassValue} on one of them would pin our loader. */
  private final Map<Class<?>, T> above = new ConcurrentHashMap<>();

  /** Classes of unrelated loaders, whose tables last while something uses them. */
  private final Map<Class<?>, WeakReference<T>> aside = new WeakHashMap<>();

  /** {@code outlivesEngine} says whether the class's loader is ours or an ancestor of it. */
  protected abstract T create(Class<?> type, boolean outlivesEngine);

  public final T find(Class<?> type) {
    T known = above.get(type);
    if (known != null) {
      return known;
    }
    ClassLoader theirs = type.getClassLoader();
    if (isWithin(ours, theirs)) {
      above.putIfAbsent(type, create(type, true));
      return requireNonNull(above.get(type));
    }
    return isWithin(theirs, ours) ? get(type) : findAside(type);
  }

  private synchronized T findAside(Class<?> type) {
    WeakReference<T> reference = aside.get(type);
    T known = reference == null ? null : reference.get();
    if (known == null) {
      known = create(type, false);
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
  protected final T computeValue(Class<?> type) {
    return create(type, false);
  }
}
