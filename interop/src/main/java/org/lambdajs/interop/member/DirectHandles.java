package org.lambdajs.interop.member;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.cost.Charge;
import org.lambdajs.interop.cost.Holdings;
import org.lambdajs.interop.type.JavaType;

/** Builds the method handles through which compiled code calls Java with no reflection. */
public final class DirectHandles {
  private static final MethodHandle CONVERT = find(MethodHandles.lookup(), "convert");
  private static final MethodHandle ELEMENT = find(MethodHandles.lookup(), "element");
  private static final MethodHandle CREATED = find(MethodHandles.lookup(), "created");
  private static final MethodHandle WRAP = find(MethodHandles.lookup(), "wrap");
  private static final MethodHandle RETHROW = find(MethodHandles.lookup(), "rethrow");
  private static final MethodHandle RESUME = find(MethodHandles.lookup(), "resume");
  private static final MethodHandle REFUSE = find(MethodHandles.lookup(), "refuse");
  private static final MethodHandle CANONICAL = find(MethodHandles.lookup(), "canonical");
  private static final MethodHandle BOX = find(MethodHandles.lookup(), "box");
  private static final MethodHandle LEVY = find(MethodHandles.lookup(), "levy");
  private static final MethodHandle NOTE = find(MethodHandles.lookup(), "note");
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
   * {@code (bridge, Java receiver, script values...)result}, all {@code Object} but for a result
   * that is an {@code int}, {@code double} or {@code boolean}; or null. It is erased because JDK 17
   * remembers the last type that it caught for, which would pin our loader.
   */
  public static @Nullable MethodHandle invocation(OverloadChoice decision) {
    CallPlan plan = decision.plan;
    int count = decision.count;
    MethodHandle call = plan.invoker.handle();
    Charge charge = plan.invoker.charge();
    if (call == null
        || charge instanceof Charge.Supervision
        || !plan.isLinkable()
        || plan.invoker.isSlow()) {
      return null;
    }
    call = MethodHandles.dropArguments(call, 0, Object.class);
    if (charge != null) {
      call = charged(call, charge, plan.invoker.isStatic());
    }
    Holdings.Effect effect = plan.invoker.effect();
    if (effect != Holdings.Effect.NONE) {
      call = noted(call, effect, plan.invoker.isStatic());
    }
    if (plan.spreads) {
      call = call.asCollector(call.type().lastParameterType(), count - plan.parameters.length + 1);
    }
    Class<?> result = resultOf(call.type().returnType());
    MethodType type = MethodType.genericMethodType(count + 2).changeReturnType(result);
    call = call.asType(type);
    call = MethodHandles.catchException(call, Throwable.class, returning(RETHROW, result));
    if (plan.invoker.mayCallBack()) {
      MethodHandle passOn =
          MethodHandles.dropArguments(MethodHandles.identity(result), 0, Object.class);
      call = withBridge(MethodHandles.foldArguments(passOn, RESUME), 1, call, type);
    }
    if (result == double.class) {
      call = MethodHandles.filterReturnValue(call, CANONICAL);
    } else if (result == Object.class) {
      MethodHandle wrap =
          plan.invoker.isConstructor()
              ? CREATED
              : MethodHandles.insertArguments(WRAP, 0, plan.result);
      call = withBridge(wrap, 1, call, type);
    }
    for (int i = count - 1; i >= 0; i--) {
      Class<?> boxed = MethodType.methodType(plan.typeAt(i).raw).wrap().returnType();
      ElementParameter element = plan.elementParameterAt(i);
      MethodHandle convert =
          element == null
              ? MethodHandles.insertArguments(CONVERT, 0, plan.typeAt(i), boxed)
              : MethodHandles.insertArguments(ELEMENT, 0, element, plan.typeAt(i));
      call =
          element == null
              ? withBridge(call, i + 2, convert, type)
              : withBridgeAndReceiver(call, i + 2, convert, type);
    }
    if (decision.overloads == null || count == 0) {
      return call;
    }
    MethodHandle refuse = REFUSE.bindTo(decision.overloads).asCollector(Object[].class, count);
    return MethodHandles.catchException(call, Misfit.class, returning(refuse, result));
  }

  /** {@code (bridge, Java receiver)value} for a getter, with the value as Java has it; or null. */
  public static @Nullable MethodHandle javaGetter(CallPlan plan) {
    MethodHandle getter =
        plan.invoker.charge() == null && !plan.invoker.isSlow() ? plan.invoker.handle() : null;
    if (getter == null) {
      return null;
    }
    MethodHandle erased =
        MethodHandles.dropArguments(
            getter.asType(MethodType.genericMethodType(1)), 0, Object.class);
    return MethodHandles.catchException(erased, Throwable.class, RETHROW);
  }

  private static Class<?> resultOf(Class<?> returned) {
    if (returned == int.class || returned == short.class || returned == byte.class) {
      return int.class;
    }
    if (returned == double.class || returned == float.class) {
      return double.class;
    }
    return returned == boolean.class ? returned : Object.class;
  }

  private static MethodHandle returning(MethodHandle thrower, Class<?> result) {
    return thrower.asType(thrower.type().changeReturnType(result));
  }

  /** Feeds one argument of {@code outer} from {@code inner}; both take the bridge first. */
  private static MethodHandle withBridge(
      MethodHandle outer, int position, MethodHandle inner, MethodType type) {
    int[] order = new int[type.parameterCount() + 1];
    Arrays.setAll(order, i -> i == position ? 0 : i - (i > position ? 1 : 0));
    return MethodHandles.permuteArguments(
        MethodHandles.collectArguments(outer, position, inner), type, order);
  }

  /** As {@link #withBridge}, for an {@code inner} that takes the receiver second. */
  private static MethodHandle withBridgeAndReceiver(
      MethodHandle outer, int position, MethodHandle inner, MethodType type) {
    int[] order = new int[type.parameterCount() + 2];
    Arrays.setAll(order, i -> i < position ? i : i < position + 2 ? i - position : i - 2);
    return MethodHandles.permuteArguments(
        MethodHandles.collectArguments(outer, position, inner), type, order);
  }

  /** An {@link #invocation} whose result is always an Item. */
  public static MethodHandle boxed(MethodHandle invocation) {
    return invocation.type().returnType() == double.class
        ? MethodHandles.filterReturnValue(invocation, BOX)
        : returning(invocation, Object.class);
  }

  /** Makes a call, which takes the bridge first, wait for its charge to be paid. */
  private static MethodHandle charged(MethodHandle call, Charge charge, boolean isStatic) {
    MethodType type = call.type();
    MethodHandle levy =
        MethodHandles.insertArguments(LEVY, 0, charge, isStatic)
            .asCollector(Object[].class, type.parameterCount() - 2);
    return MethodHandles.foldArguments(
            call.asType(type.erase()), levy.asType(type.erase().changeReturnType(void.class)))
        .asType(type);
  }

  private static MethodHandle noted(MethodHandle call, Holdings.Effect effect, boolean isStatic) {
    MethodType type = call.type();
    MethodHandle note =
        MethodHandles.insertArguments(NOTE, 0, effect, isStatic)
            .asCollector(Object[].class, type.parameterCount() - 2);
    return MethodHandles.foldArguments(note, call.asType(type.generic())).asType(type);
  }

  static @Nullable Object note(
      Holdings.Effect effect,
      boolean isStatic,
      @Nullable Object result,
      Object bridge,
      @Nullable Object target,
      @Nullable Object[] arguments) {
    Realm realm = ((Bridge) bridge).realm;
    if (realm.agent.budget.heap != null) {
      Holdings.note(realm, effect, isStatic ? null : target, arguments, result);
    }
    return result;
  }

  static void levy(
      Charge charge,
      boolean isStatic,
      Object bridge,
      @Nullable Object target,
      @Nullable Object[] arguments) {
    charge.levy(((Bridge) bridge).realm, isStatic ? null : target, arguments);
  }

  /** Runs {@code direct} if its last arguments are of the decision's sorts, else {@code other}. */
  public static MethodHandle guardSorts(
      OverloadChoice decision, MethodHandle direct, MethodHandle other) {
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
  static @Nullable Object convert(JavaType type, Class<?> boxed, Object bridge, Object value) {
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
    } else if (value instanceof JavaObject host && boxed.isInstance(host.target)) {
      return host.target;
    }
    return Coercion.convertArgument((Bridge) bridge, value, type);
  }

  static @Nullable Object element(
      ElementParameter parameter, JavaType type, Object bridge, Object target, Object value) {
    return parameter.convert((Bridge) bridge, target, value, type);
  }

  static Object created(Object bridge, Object instance) {
    return CallPlan.created((Bridge) bridge, instance);
  }

  static Object wrap(JavaType type, Object bridge, @Nullable Object value) {
    if (type.raw == void.class) {
      return UNDEFINED;
    }
    Object primitive = Primitives.toScript(value);
    return primitive != null ? primitive : ((Bridge) bridge).toScript(value, type);
  }

  static double canonical(double number) {
    return Numbers.canonical(number);
  }

  static Object box(double number) {
    return Numbers.box(number);
  }

  static Object rethrow(Throwable exception, Object bridge) {
    throw JavaExceptions.toScript((Bridge) bridge, exception);
  }

  static void resume(Object bridge) {
    ((Bridge) bridge).realm.agent.requireRunning();
  }

  @SuppressWarnings("DoNotCallSuggester") // A handle calls it.
  static Object refuse(
      Overloads overloads, Throwable misfit, Object bridge, Object target, Object[] arguments) {
    throw overloads.noneAccepts(((Bridge) bridge).realm, arguments, "; " + misfit.getMessage());
  }

  static boolean hasSort(Object sort, Object value) {
    return Coercion.sortOf(value) == sort;
  }
}
