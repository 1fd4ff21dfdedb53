package org.lambdajs.interop.member;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.convert.JavaType;
import org.lambdajs.interop.host.HostObject;

/** Builds the method handles through which compiled code calls Java with no reflection. */
public final class DirectHandles {
  private static final MethodHandle CONVERT = find(MethodHandles.lookup(), "convert");
  private static final MethodHandle WRAP = find(MethodHandles.lookup(), "wrap");
  private static final MethodHandle RETHROW = find(MethodHandles.lookup(), "rethrow");
  private static final MethodHandle RESUME = find(MethodHandles.lookup(), "resume");
  private static final MethodHandle HAS_SORT = find(MethodHandles.lookup(), "hasSort");

  private DirectHandles() {}

  /** The one static method of that name in the class that made the lookup. */
  public static MethodHandle find(MethodHandles.Lookup lookup, String name) {
    for (Method method : lookup.lookupClass().getDeclaredMethods()) {
      if (method.getName().equals(name)) {
        try {
          return lookup.unreflect(method);
        } catch (IllegalAccessException e) {
          throw new LinkageError(name, e);
        }
      }
    }
    throw new LinkageError(name);
  }

  /**
   * {@code (Java receiver, script values...)script value}, which throws a {@link Misfit} before the
   * call when a value doesn't convert; or null.
   */
  public static @Nullable MethodHandle invocation(Bridge bridge, Plan plan, int count) {
    MethodHandle call = plan.invoker.handle();
    if (call == null) {
      return null;
    }
    int fixed = plan.parameters.length - 1;
    if (plan.spreads) {
      call = call.asCollector(call.type().lastParameterType(), count - fixed);
    }
    call = call.asType(MethodType.genericMethodType(count + 1));
    call = MethodHandles.catchException(call, Throwable.class, RETHROW.bindTo(bridge));
    if (plan.invoker.mayCallBack()) {
      call = MethodHandles.filterReturnValue(call, RESUME.bindTo(bridge));
    }
    for (int i = 0; i < count; i++) {
      JavaType type = plan.typeAt(i);
      Class<?> boxed = MethodType.methodType(type.raw).wrap().returnType();
      MethodHandle convert = MethodHandles.insertArguments(CONVERT, 0, bridge, type, boxed);
      call = MethodHandles.filterArguments(call, i + 1, convert);
    }
    MethodHandle result =
        plan.result.raw == void.class
            ? MethodHandles.dropArguments(
                MethodHandles.constant(Object.class, UNDEFINED), 0, Object.class)
            : MethodHandles.insertArguments(WRAP, 0, bridge, plan.result);
    return MethodHandles.filterReturnValue(call, result);
  }

  /** Runs {@code direct} if its last arguments are of the decision's sorts, else {@code other}. */
  public static MethodHandle guardSorts(
      Decision decision, MethodHandle direct, MethodHandle other) {
    MethodHandle guarded = direct;
    List<Class<?>> parameters = direct.type().parameterList();
    for (int i = 0; decision.sorts != null && i < decision.count; i++) {
      List<Class<?>> before = parameters.subList(0, parameters.size() - decision.count + i);
      MethodHandle test =
          MethodHandles.dropArguments(HAS_SORT.bindTo(decision.sorts[i]), 0, before);
      guarded = MethodHandles.guardWithTest(test, guarded, other);
    }
    return guarded;
  }

  /** The class is a constant in the caller's code, so only one of these tests remains there. */
  static @Nullable Object convert(Bridge bridge, JavaType type, Class<?> boxed, Object value) {
    if (value instanceof Integer whole) {
      if (boxed == Integer.class || boxed == Object.class) {
        return value;
      } else if (boxed == Long.class) {
        return whole.longValue();
      } else if (boxed == Double.class) {
        return whole.doubleValue();
      }
    } else if (boxed == Double.class || boxed == String.class || boxed == Boolean.class) {
      if (boxed.isInstance(value)) {
        return value;
      }
    } else if (value instanceof HostObject host && boxed.isInstance(host.target)) {
      return host.target;
    }
    return Coercion.convert(bridge, value, type);
  }

  static Object wrap(Bridge bridge, JavaType type, @Nullable Object value) {
    Object primitive = Primitives.toScript(value);
    return primitive != null ? primitive : bridge.toScript(value, type);
  }

  static Object rethrow(Bridge bridge, Throwable exception) {
    throw JavaExceptions.toScript(bridge, exception);
  }

  static @Nullable Object resume(Bridge bridge, @Nullable Object result) {
    bridge.realm.agent.requireRunning();
    return result;
  }

  static boolean hasSort(Object sort, Object value) {
    return Coercion.sortOf(value) == sort;
  }
}
