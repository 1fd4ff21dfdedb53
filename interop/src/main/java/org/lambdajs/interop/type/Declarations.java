package org.lambdajs.interop.type;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a method is declared: in a class, and in the supertypes whose method it overrides.
 */
public final class Declarations {
  private Declarations() {}

  /** Superclasses come before interfaces, and those that a proxy made come last. */
  public static List<Method> of(Class<?> owner, Method method) {
    if (Modifier.isStatic(method.getModifiers())) {
      return List.of(method);
    }
    List<Method> written = new ArrayList<>();
    List<Method> generated = new ArrayList<>();
    JavaType receiver = JavaType.of(owner);
    List<Class<?>> parameters = parametersIn(receiver, method);
    for (Class<?> type : supertypesOf(owner)) {
      for (Method other : type.getDeclaredMethods()) {
        if (other.getName().equals(method.getName())
            && (other.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
            && !Modifier.isStatic(other.getModifiers())
            && (Arrays.equals(other.getParameterTypes(), method.getParameterTypes())
                || parametersIn(receiver, other).equals(parameters))) {
          (isProxy(type) || other.isBridge() ? generated : written).add(other);
        }
      }
    }
    written.addAll(generated);
    return written.isEmpty() ? List.of(method) : written;
  }

  /** The class itself, its superclasses, and then all their interfaces. */
  public static List<Class<?>> supertypesOf(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> link = type; link != null; link = link.getSuperclass()) {
      all.add(link);
    }
    for (int i = 0; i < all.size(); i++) {
      for (Class<?> face : all.get(i).getInterfaces()) {
        if (!all.contains(face)) {
          all.add(face);
        }
      }
    }
    return all;
  }

  /** Whether the JDK, this engine, Spring, Hibernate or Byte Buddy made the class at run time. */
  public static boolean isProxy(Class<?> type) {
    String name = type.getName();
    return PublicMethods.isGenerated(type)
        || name.contains("$$")
        || name.contains("$HibernateProxy")
        || name.contains("$ByteBuddy");
  }

  /** The instance field that a getter or a record's accessor is named after, or null. */
  public static @Nullable Field fieldBehind(Method getter) {
    Class<?> type = getter.getDeclaringClass();
    String property = BeanNames.ofGetter(getter.getName(), getter.getReturnType());
    for (Field field : type.getDeclaredFields()) {
      if (getter.getParameterCount() == 0
          && !Modifier.isStatic(field.getModifiers())
          && (field.getName().equals(property) || field.getName().equals(getter.getName()))) {
        return field;
      }
    }
    return null;
  }

  private static List<Class<?>> parametersIn(JavaType receiver, Method method) {
    List<Class<?>> classes = new ArrayList<>();
    for (Type parameter : method.getGenericParameterTypes()) {
      classes.add(receiver.resolve(parameter).raw);
    }
    return classes;
  }
}
