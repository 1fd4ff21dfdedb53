package org.lambdajs.interop.access;

import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows what frameworks add to the proxies of an application's objects. Those members lead around
 * the proxy's advice, and to objects that the host never handed over.
 */
final class ProxyGuard {
  /** How the names of the frameworks' interfaces start. */
  private static final List<String> PLUMBING =
      List.of(
          "net.sf.cglib.",
          "org.hibernate.proxy.",
          "org.jboss.weld.",
          "org.springframework.aop.",
          "org.springframework.cglib.",
          "org.springframework.context.annotation.ConfigurationClassEnhancer",
          "org.springframework.core.DecoratingProxy",
          "org.springframework.core.InfrastructureProxy");

  private ProxyGuard() {}

  /** Whether the owner is a proxy, and what it stands for has no such member. */
  static boolean isPlumbing(Class<?> owner, Member member) {
    if (!isProxy(owner) || !hasPlumbing(owner)) {
      return false;
    }
    return member instanceof Method method
        ? !isApplications(owner, method)
        : isProxy(member.getDeclaringClass());
  }

  private static boolean isProxy(Class<?> type) {
    return type.getSuperclass() == Proxy.class
        || type.getName().contains("$$")
        || type.getName().contains("$HibernateProxy");
  }

  private static boolean hasPlumbing(@Nullable Class<?> type) {
    return type != null
        && (isFrameworks(type)
            || hasPlumbing(type.getSuperclass())
            || Arrays.stream(type.getInterfaces()).anyMatch(ProxyGuard::hasPlumbing));
  }

  private static boolean isFrameworks(Class<?> type) {
    return type.isInterface() && PLUMBING.stream().anyMatch(type.getName()::startsWith);
  }

  private static boolean isApplications(@Nullable Class<?> type, Method method) {
    if (type == null || isFrameworks(type)) {
      return false;
    }
    return (!isProxy(type) && declares(type, method))
        || isApplications(type.getSuperclass(), method)
        || Arrays.stream(type.getInterfaces()).anyMatch(face -> isApplications(face, method));
  }

  private static boolean declares(Class<?> type, Method method) {
    try {
      return type.getMethod(method.getName(), method.getParameterTypes()).getDeclaringClass()
          == type;
    } catch (NoSuchMethodException absent) {
      return false;
    }
  }
}
