package org.lambdajs.interop.view;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.JsonTree;

/** Converts what a script's function gave to what the Java method that it implements returns. */
final class ReturnValue {
  private ReturnValue() {}

  /** A promise that the jobs of the running turn may yet settle. */
  record Awaited(Bridge bridge, Method method, JavaType wanted, PromiseObject promise) {
    @Nullable Object finish() {
      if (promise.state() != PromiseObject.State.PENDING) {
        return of(bridge, method, wanted, promise);
      }
      // No one takes a later rejection, so a derived promise gets it reported.
      Properties.invoke(bridge.realm, promise, "then", CallArguments.NONE);
      if (isNothing(wanted.raw)) {
        return nothing(bridge, wanted.raw);
      }
      throw refusal(bridge, method, Promises.pending(wanted));
    }
  }

  /** The Java value, or an {@link Awaited}. */
  static @Nullable Object of(Bridge bridge, Method method, JavaType wanted, Object given) {
    Object result = given;
    if (given instanceof JsObject object) {
      PromiseObject promise = promiseIn(bridge, object, wanted.raw);
      if (promise != null && promise.state() == PromiseObject.State.PENDING) {
        promise.markHandled(bridge.realm);
        return new Awaited(bridge, method, wanted, promise);
      }
      result = promise == null ? given : Promises.settledValue(bridge, promise, wanted);
    }
    if (wanted.raw == boolean.class) {
      // A predicate follows the rule of filter and if.
      return Conversions.toBoolean(
          result instanceof JsObject object ? unwrapped(bridge, object) : result);
    }
    if (wanted.raw == int.class && !(result instanceof Integer) && isComparison(method)) {
      Integer sign = signOf(result);
      result = sign == null ? result : sign;
    }
    if (result instanceof JavaObject host && method.getDeclaringClass() == Function.class) {
      // A stream may hash or compare it next.
      Charges.forKey(bridge.realm, host.target);
    }
    try {
      return isNothing(wanted.raw) ? nothing(bridge, wanted.raw) : bridge.toJava(result, wanted);
    } catch (Misfit misfit) {
      throw refusal(bridge, method, misfit);
    }
  }

  /** What a Java box or a leaf of a JSON tree holds; any other object as it is. */
  private static Object unwrapped(Bridge bridge, JsObject object) {
    if (object instanceof JavaObject host) {
      JsonTree tree = JsonTree.of(host.target.getClass());
      return tree != null && tree.kind == JsonTree.Kind.LEAF ? bridge.toPlain(host.target) : object;
    }
    return Primitives.boxOf(object) instanceof Boolean box ? box : object;
  }

  /** The promise whose value the method wants; null if it is none, or is wanted as it is. */
  private static @Nullable PromiseObject promiseIn(
      Bridge bridge, JsObject object, Class<?> wanted) {
    if (wanted.isAssignableFrom(PromiseView.class)) {
      return null;
    }
    if (object instanceof PromiseObject promise) {
      return promise;
    }
    // Only a boolean would take any other thenable, a Java future among them, without complaint.
    return wanted == boolean.class && Calls.isCallable(object.get(bridge.realm, "then"))
        ? PromiseObject.of(bridge.realm, object)
        : null;
  }

  private static boolean isComparison(Method method) {
    Class<?> owner = method.getDeclaringClass();
    return (method.getName().equals("compare") && Comparator.class.isAssignableFrom(owner))
        || (method.getName().equals("compareTo") && Comparable.class.isAssignableFrom(owner));
  }

  /** As for {@code sort}, only the sign counts, and NaN is level. Null for what is no number. */
  private static @Nullable Integer signOf(Object result) {
    if (result instanceof JavaObject host && host.target instanceof BigDecimal decimal) {
      return decimal.signum();
    }
    return result instanceof Number number
        ? (Integer) (int) Math.signum(number.doubleValue())
        : null;
  }

  private static boolean isNothing(Class<?> type) {
    return type == void.class || type == Void.class || unitField(type) != null;
  }

  /** Kotlin and Scala have a value for having none. */
  private static @Nullable String unitField(Class<?> type) {
    return switch (type.getName()) {
      case "kotlin.Unit" -> "INSTANCE";
      case "scala.runtime.BoxedUnit" -> "UNIT";
      default -> null;
    };
  }

  private static @Nullable Object nothing(Bridge bridge, Class<?> type) {
    String field = unitField(type);
    try {
      return field == null ? null : type.getField(field).get(null);
    } catch (ReflectiveOperationException e) {
      throw JavaExceptions.toScript(bridge, e);
    }
  }

  private static ThrownValue refusal(Bridge bridge, Method method, Misfit misfit) {
    String name = method.getDeclaringClass().getSimpleName() + "." + method.getName();
    return bridge.realm.typeError("Cannot return from " + name + ": " + misfit.getMessage());
  }
}
