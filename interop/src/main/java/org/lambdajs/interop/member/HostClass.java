package org.lambdajs.interop.member;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.access.MemberFilter;
import org.lambdajs.interop.type.ClassCache;
import org.lambdajs.interop.type.FunctionalMethods;
import org.lambdajs.interop.type.JsonTree;
import org.lambdajs.interop.type.PublicMethods;
import org.lambdajs.interop.type.Supertypes;
import org.lambdajs.interop.type.ValueClasses;

/** What scripts can see of one Java class. All realms share it, and each part is made on demand. */
public final class HostClass {
  private static final ClassCache<HostClass> CACHE =
      new ClassCache<>() {
        @Override
        protected HostClass create(Class<?> type, boolean outlivesEngine) {
          return new HostClass(type, outlivesEngine, Set.of());
        }
      };

  /** What scripts take an instance for. */
  public enum Sort {
    MAP,
    LIST,
    STAGE,
    FUNCTION,
    TREE,
    OTHER
  }

  public final Class<?> type;
  public final Sort sort;

  /** Stands for the class in inline caches, without holding it. */
  public final Shape shape = ShapeTree.fixed(0).root();

  /** Whether its loader is ours or an ancestor of it, so that anything may hold the class. */
  public final boolean outlivesEngine;

  /** Whether two instances that are equal count as one. */
  public final boolean equalsByValue;

  public final boolean isScriptSubclass;

  /** The subclasses that scripts have made, by the types that they extend. */
  public final Map<List<Class<?>>, Class<?>> subclasses = new ConcurrentHashMap<>();

  /** For a subclass that a script made: the methods that {@code super} has reached, by name. */
  public final Map<String, Overloads> superMethods = new ConcurrentHashMap<>();

  /** The public members that the host's filter leaves out. */
  public final Set<Member> unexposed;

  /** What filters leave of the class. Those that agree share one, and so their compiled code. */
  private final Map<Set<Member>, HostClass> narrowed = new ConcurrentHashMap<>();

  private final @Nullable String functionalName;
  private volatile @Nullable ClassMembers instanceMembers;
  private volatile @Nullable ClassMembers staticMembers;

  private HostClass(Class<?> type, boolean outlivesEngine, Set<Member> unexposed) {
    this.type = type;
    this.unexposed = unexposed;
    this.outlivesEngine = outlivesEngine;
    this.isScriptSubclass = type.getName().contains(PublicMethods.SUBCLASS_MARK);
    this.equalsByValue = ValueClasses.equalsByValue(type);
    this.functionalName = type.isInterface() ? null : FunctionalMethods.nameIn(type);
    this.sort = sortOf(type, functionalName != null && !hidesAll(functionalName));
  }

  private boolean hidesAll(String name) {
    if (unexposed.isEmpty()) {
      return false;
    }
    for (Method method : PublicMethods.of(type)) {
      if (method.getName().equals(name) && !unexposed.contains(method)) {
        return false;
      }
    }
    return true;
  }

  private static Sort sortOf(Class<?> type, boolean isFunctional) {
    if (Supertypes.mentionJson(type) && JsonTree.of(type) != null) {
      return Sort.TREE;
    }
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
    return isFunctional ? Sort.FUNCTION : Sort.OTHER;
  }

  public static HostClass of(Class<?> type) {
    return CACHE.find(type);
  }

  /** The class with only the members that the policy's filter exposes. */
  public static HostClass of(Class<?> type, AccessPolicy policy) {
    MemberFilter filter = policy.members();
    return filter == null ? of(type) : ((Exposure) filter).classOf(type);
  }

  /** The same class for the engine that is running, which may not be the one that found it. */
  public HostClass under(AccessPolicy policy) {
    return policy.members() == null && unexposed.isEmpty() ? this : of(type, policy);
  }

  HostClass without(Set<Member> members) {
    return members.isEmpty()
        ? this
        : narrowed.computeIfAbsent(members, hidden -> new HostClass(type, outlivesEngine, hidden));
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

  /** The method that calling an instance means, for a class whose instances are functions. */
  public Overloads functionalMethod(Realm realm) {
    Overloads overloads = instanceMembers().method(requireNonNull(functionalName));
    if (overloads == null) {
      instanceMembers().hidden().refuseUnexposed(realm, functionalName);
      throw realm.typeError(name() + " is not a public interface");
    }
    return overloads;
  }

  public ClassMembers instanceMembers() {
    ClassMembers known = instanceMembers;
    if (known == null) {
      known = new ClassMembers(this, false);
      instanceMembers = known;
    }
    return known;
  }

  public ClassMembers staticMembers() {
    ClassMembers known = staticMembers;
    if (known == null) {
      known = new ClassMembers(this, true);
      staticMembers = known;
    }
    return known;
  }

  /** The class's {@code toJSON}, if it has one that is open; else null. */
  public @Nullable Overloads jsonMethod(AccessPolicy policy) {
    Overloads method =
        type.getClassLoader() == null ? null : under(policy).instanceMembers().method("toJSON");
    return method != null && policy.allows(method.level) && method.accepts(0) ? method : null;
  }
}
