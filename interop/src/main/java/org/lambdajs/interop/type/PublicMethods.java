package org.lambdajs.interop.type;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.lambdajs.interop.access.JdkGuard;

/** Finds the methods of a class that code outside its package could call. */
public final class PublicMethods {
  /** In the name of each subclass that a script makes. */
  public static final String SUBCLASS_MARK = "$LambdaJS";

  private final Map<String, Method> bySignature = new TreeMap<>();

  private PublicMethods() {}

  /** In the order of their signatures, since reflection promises none. */
  public static Collection<Method> of(Class<?> type) {
    PublicMethods found = new PublicMethods();
    found.visit(type);
    return found.bySignature.values();
  }

  /** A generated class is judged by its supertypes, so that an override opens nothing. */
  public static boolean isGenerated(Class<?> type) {
    return type.isSynthetic()
        || type.getSuperclass() == Proxy.class
        || type.getName().contains(SUBCLASS_MARK);
  }

  /** It is deprecated, ignores the engine's locale, and would hide the method that takes one. */
  private static boolean givesWayToIntl(Method method) {
    return method.getName().equals("toLocaleString")
        && method.getDeclaringClass() == java.util.Date.class;
  }

  private void visit(Class<?> type) {
    if (JdkGuard.isAccessible(type) && !isGenerated(type)) {
      Method[] methods = type.getMethods();
      for (Method method : methods) {
        if (!isRedundantBridge(method, methods)
            && !givesWayToIntl(method)
            && (JdkGuard.isAccessible(method.getDeclaringClass()) || method.trySetAccessible())) {
          bySignature.putIfAbsent(
              method.getName() + Arrays.toString(method.getParameterTypes()), method);
        }
      }
      return;
    }
    Class<?> parent = type.getSuperclass();
    if (parent != null) {
      visit(parent);
    }
    for (Class<?> face : type.getInterfaces()) {
      visit(face);
    }
  }

  /** Other bridges are the only public way to a method of a hidden superclass. */
  private static boolean isRedundantBridge(Method bridge, Method[] methods) {
    if (!bridge.isBridge()) {
      return false;
    }
    for (Method method : methods) {
      if (!method.isBridge()
          && method.getName().equals(bridge.getName())
          && isNarrower(method.getParameterTypes(), bridge.getParameterTypes())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNarrower(Class<?>[] narrow, Class<?>[] wide) {
    boolean narrower = narrow.length == wide.length;
    for (int i = 0; narrower && i < narrow.length; i++) {
      narrower = wide[i].isAssignableFrom(narrow[i]);
    }
    return narrower;
  }
}
