package org.lambdajs.engine.compiler.build;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lambdajs.engine.compiler.CompileListener;
import org.lambdajs.engine.compiler.ir.Node;

/** Finds the public members that generated code uses, by name and by the types of the inputs. */
final class Members {
  private static final Map<List<Object>, List<Method>> METHODS = new ConcurrentHashMap<>();
  private static final Map<List<Object>, Field> FIELDS = new ConcurrentHashMap<>();
  private static final String ENGINE_PACKAGE =
      CompileListener.class.getPackageName().replace("compiler", "");

  private Members() {}

  static Field field(Class<?> owner, String name) {
    return FIELDS.computeIfAbsent(
        List.of(owner, name),
        key -> {
          try {
            return owner.getField(name);
          } catch (NoSuchFieldException e) {
            throw new IllegalArgumentException(e);
          }
        });
  }

  /** The first input of an instance method is its receiver. */
  static Method method(Class<?> owner, String name, Node[] inputs) {
    List<Method> named =
        METHODS.computeIfAbsent(
            List.of(owner, name),
            key ->
                Arrays.stream(owner.getMethods())
                    .filter(m -> m.getName().equals(name) && !m.isBridge())
                    .toList());
    Method boxing = null;
    for (Method method : named) {
      int match = match(inputTypes(method), inputs);
      if (match > 0) {
        return method;
      }
      boxing = match == 0 ? method : boxing;
    }
    if (boxing == null) {
      throw new IllegalArgumentException("no " + owner.getSimpleName() + "." + name + " fits");
    }
    return boxing;
  }

  static java.lang.reflect.Constructor<?> constructor(Class<?> owner, Node[] inputs) {
    for (java.lang.reflect.Constructor<?> constructor : owner.getConstructors()) {
      if (match(constructor.getParameterTypes(), inputs) >= 0) {
        return constructor;
      }
    }
    throw new IllegalArgumentException("no constructor of " + owner.getSimpleName() + " fits");
  }

  static Class<?>[] inputTypes(Method method) {
    Class<?>[] parameters = method.getParameterTypes();
    if (Modifier.isStatic(method.getModifiers())) {
      return parameters;
    }
    Class<?>[] all = new Class<?>[parameters.length + 1];
    all[0] = method.getDeclaringClass();
    System.arraycopy(parameters, 0, all, 1, parameters.length);
    return all;
  }

  /** 1 for a match, 0 for one that needs boxing, and -1 for none. */
  private static int match(Class<?>[] parameters, Node[] inputs) {
    int match = parameters.length == inputs.length ? 1 : -1;
    for (int i = 0; match >= 0 && i < inputs.length; i++) {
      boolean isNull = inputs[i].isConstant() && inputs[i].detail == null;
      if (parameters[i] == Object.class && inputs[i].isPrimitive()) {
        match = 0;
      } else if (isNull
          ? parameters[i].isPrimitive()
          : !parameters[i].isAssignableFrom(inputs[i].type)) {
        match = -1;
      }
    }
    return match;
  }

  /** The most specific class of a constant that generated code can name. */
  static Class<?> visibleType(Object value) {
    Class<?> type = value.getClass();
    if (type == String.class || type.isArray() || value instanceof MethodHandle) {
      return value instanceof MethodHandle ? MethodHandle.class : type;
    }
    while (type != Object.class
        && !(Modifier.isPublic(type.getModifiers())
            && type.getName().startsWith(ENGINE_PACKAGE)
            && type.getClassLoader() == Members.class.getClassLoader())) {
      type = requireNonNull(type.getSuperclass());
    }
    return type;
  }
}
