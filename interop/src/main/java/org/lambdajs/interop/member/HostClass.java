package org.lambdajs.interop.member;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/** What scripts can see of one Java class. All realms share it, and each part is made on demand. */
public final class HostClass {
  private static final ClassCache CACHE = new ClassCache();

  /** What scripts take an instance for. */
  public enum Sort {
    MAP,
    LIST,
    STAGE,
    FUNCTION,
    PLAIN
  }

  public final Class<?> type;
  public final Sort sort;

  /** Stands for the class in inline caches, without holding it. */
  public final Shape shape = ShapeTree.fixed(0).root();

  /** Whether its loader is ours or an ancestor of it, so that anything may hold the class. */
  public final boolean outlivesEngine;

  /** The subclasses that scripts have made, by the types that they extend. */
  public final Map<List<Class<?>>, Class<?>> subclasses = new ConcurrentHashMap<>();

  private final @Nullable String functionalName;
  private volatile @Nullable Members instanceMembers;
  private volatile @Nullable Members staticMembers;
  private volatile @Nullable List<Method> abstractMethods;

  HostClass(Class<?> type, boolean outlivesEngine) {
    this.type = type;
    this.outlivesEngine = outlivesEngine;
    this.functionalName = type.isInterface() ? null : FunctionalMethods.nameIn(type);
    this.sort = sortOf(type, functionalName != null);
  }

  private static Sort sortOf(Class<?> type, boolean isFunctional) {
    // A security provider is a map, and writing to it would change the whole process.
    if (Map.class.isAssignableFrom(type) && !java.security.Provider.class.isAssignableFrom(type)) {
      return Sort.MAP;
    }
    if (List.class.isAssignableFrom(type) || type.isArray()) {
      return Sort.LIST;
    }
    if (CompletionStage.class.isAssignableFrom(type)) {
      return Sort.STAGE;
    }
    return isFunctional ? Sort.FUNCTION : Sort.PLAIN;
  }

  public static HostClass of(Class<?> type) {
    return CACHE.find(type);
  }

  /** A short name for messages. */
  public String name() {
    Class<?> named = type;
    while (named.isAnonymousClass() || PublicMethods.isGenerated(named)) {
      Class<?>[] faces = named.getInterfaces();
      named = faces.length > 0 ? faces[0] : requireNonNull(named.getSuperclass());
    }
    return named.getSimpleName();
  }

  /** The method that calling an instance means, or null when instances aren't callable. */
  public @Nullable String functionalName() {
    return functionalName;
  }

  public Members instanceMembers() {
    Members known = instanceMembers;
    if (known == null) {
      known = new Members(this, false);
      instanceMembers = known;
    }
    return known;
  }

  public Members staticMembers() {
    Members known = staticMembers;
    if (known == null) {
      known = new Members(this, true);
      staticMembers = known;
    }
    return known;
  }

  /** Of an interface: what an implementation must supply. */
  public List<Method> abstractMethods() {
    List<Method> known = abstractMethods;
    if (known == null) {
      known = FunctionalMethods.abstractIn(type);
      abstractMethods = known;
    }
    return known;
  }

  public Set<String> abstractNames() {
    return FunctionalMethods.names(abstractMethods());
  }
}
