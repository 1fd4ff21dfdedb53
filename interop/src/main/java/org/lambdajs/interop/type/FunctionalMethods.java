package org.lambdajs.interop.type;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.access.JdkGuard;

/** Decides which Java objects are functions. */
public final class FunctionalMethods {
  private static final ClassCache<List<Method>> ABSTRACT_METHODS =
      new ClassCache<>() {
        @Override
        protected List<Method> create(Class<?> type, boolean outlivesEngine) {
          return abstractIn(type);
        }
      };

  private FunctionalMethods() {}

  /**
   * A lambda or anonymous class is a function through any interface with one abstract method. A
   * named class must implement one that is marked as functional, or every service with a single
   * method would be a function too.
   */
  public static @Nullable String nameIn(Class<?> type) {
    boolean isLambda = type.isSynthetic();
    for (Class<?> link = type; link != null; link = link.getSuperclass()) {
      if (!isLambda && JdkGuard.isJdk(link) && !Comparator.class.isAssignableFrom(link)) {
        // Dates adjust other dates, and threads run; neither is thought of as a function.
        return null;
      }

      for (Class<?> face : link.getInterfaces()) {
        boolean isMeant = isLambda || (type.isAnonymousClass() && !JdkGuard.isJdk(face));
        Set<String> names = isMeant || isMarked(face) ? names(abstractIn(face)) : Set.of();
        if (names.size() == 1) {
          return names.iterator().next();
        }
      }
    }
    return null;
  }

  private static boolean isMarked(Class<?> face) {
    // Counting methods first spares most classes the cost of parsing annotations.
    if (abstractIn(face).size() != 1) {
      return false;
    }
    boolean marked = face.isAnnotationPresent(FunctionalInterface.class);
    for (Class<?> parent : face.getInterfaces()) {
      marked |= isMarked(parent);
    }
    return marked;
  }

  /** What an implementation of an interface must supply. */
  public static List<Method> abstractMethods(Class<?> face) {
    return ABSTRACT_METHODS.find(face);
  }

  /** Whether one function can implement the type. */
  public static boolean isFunctional(Class<?> type) {
    return type.isInterface() && names(abstractMethods(type)).size() == 1;
  }

  private static List<Method> abstractIn(Class<?> face) {
    List<Method> methods = new ArrayList<>();
    for (Method method : face.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !isOfObject(method)) {
        methods.add(method);
      }
    }
    return methods;
  }

  private static Set<String> names(List<Method> methods) {
    Set<String> names = new HashSet<>();
    for (Method method : methods) {
      names.add(method.getName());
    }
    return names;
  }

  private static boolean isOfObject(Method method) {
    return switch (method.getName()) {
      case "hashCode", "toString" -> method.getParameterCount() == 0;
      case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
      default -> false;
    };
  }
}
