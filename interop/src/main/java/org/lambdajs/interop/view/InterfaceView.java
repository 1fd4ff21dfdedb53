package org.lambdajs.interop.view;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Continuations;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.MarkedValue;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.type.FunctionalMethods;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.PublicMethods;

/** Implements a Java interface with a function, or with the properties of an object. */
public final class InterfaceView {
  private final Handle handle;
  private final JavaType type;
  private final boolean isFunction;

  /** Set for the callback of a future, which goes on with the evaluation that gave it. */
  private volatile @Nullable Continuations owner;

  public InterfaceView(Handle handle, JavaType type, boolean isFunction) {
    this.handle = handle;
    this.type = type;
    this.isFunction = isFunction;
  }

  /** An instance whose methods run with {@code self} as {@code this}; null for a sealed type. */
  public @Nullable Object proxyFor(Object self) {
    return type.raw.isSealed()
        ? null
        : Proxy.newProxyInstance(
            type.raw.getClassLoader(), new Class<?>[] {type.raw}, new Dispatch(this, self));
  }

  private record Dispatch(InterfaceView view, Object self) implements InvocationHandler {
    @Override
    public @Nullable Object invoke(
        Object proxy, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
      if (method.getDeclaringClass() == Object.class) {
        return view.answerAsObject(method, arguments);
      }
      if (method.isDefault() && (view.isFunction || !view.overrides(method.getName()))) {
        return invokeDefault(proxy, method, arguments);
      }
      return view.call(method, self, arguments);
    }
  }

  /** Whether the object has a function for each abstract method, or else data for a getter. */
  public static boolean fits(Bridge bridge, JsObject object, Class<?> face, boolean allowsData) {
    List<Method> methods = FunctionalMethods.abstractMethods(face);
    for (Method method : methods) {
      if (!Calls.isCallable(object.get(bridge.realm, method.getName()))
          && !(allowsData && dataKey(bridge.realm, object, method) != null)) {
        return false;
      }
    }
    return !allowsData || face.getMethods().length > 0;
  }

  private static @Nullable String dataKey(Realm realm, JsObject object, Method method) {
    if (method.getParameterCount() > 0 || method.getReturnType() == void.class) {
      return null;
    }
    String name = method.getName();
    int stem = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : name.length();
    if (!object.hasProperty(realm, name) && stem < name.length()) {
      name = Character.toLowerCase(name.charAt(stem)) + name.substring(stem + 1);
    }
    return object.hasProperty(realm, name) ? name : null;
  }

  private boolean overrides(String name) {
    return handle.bridge().enter(() -> Calls.isCallable(handle.object().get(handle.realm(), name)));
  }

  /** Runs the script's side of a method. {@code self} is the script's {@code this}. */
  public @Nullable Object call(Method method, Object self, @Nullable Object @Nullable [] arguments)
      throws Throwable {
    try {
      Bridge bridge = handle.bridge();
      Continuations evaluation = owner;
      Supplier<@Nullable Object> work = () -> run(method, self, arguments);
      Object result = evaluation == null ? bridge.enter(work) : evaluation.enter(work);
      // The jobs of that turn have run by now, and may have settled it.
      return result instanceof ReturnValue.Awaited awaited
          ? bridge.<@Nullable Object>enter(awaited::finish)
          : result;
    } catch (RuntimeException failure) {
      throw closestAllowed(method, failure);
    }
  }

  private @Nullable Object run(
      Method method, Object self, @Nullable Object @Nullable [] arguments) {
    Bridge bridge = handle.bridge();
    bridge.beginEvaluation();
    Realm realm = bridge.realm;
    JsObject object = handle.object();
    Object function = isFunction ? object : object.get(realm, method.getName());
    String key = Calls.isCallable(function) ? null : dataKey(realm, object, method);
    Object result;
    if (key != null) {
      result = object.get(realm, key);
    } else {
      Object receiver = self instanceof JsObject ? self : bridge.toScript(self);
      result =
          Calls.callable(realm, function, method.getName())
              .invoke(isFunction ? UNDEFINED : receiver, itemsFor(method, arguments));
    }
    if (method.getReturnType() == void.class
        && !(result instanceof PromiseObject && isAsync(function))) {
      return null;
    }
    return ReturnValue.of(bridge, method, type.resolve(method.getGenericReturnType()), result);
  }

  /** No script sees the promise of such a function, so only its caller can learn of a failure. */
  private boolean isAsync(Object function) {
    return function instanceof JsObject object
        && object.prototype == handle.realm().intrinsic(Intrinsic.ASYNC_FUNCTION_PROTOTYPE);
  }

  private Object[] itemsFor(Method method, @Nullable Object @Nullable [] arguments) {
    Type[] declared = method.getGenericParameterTypes();
    List<Object> items = new ArrayList<>(declared.length);
    for (int i = 0; arguments != null && i < arguments.length; i++) {
      Object argument = arguments[i];
      if (method.isVarArgs() && i == arguments.length - 1 && argument != null) {
        for (int j = 0; j < Array.getLength(argument); j++) {
          items.add(itemFor(Array.get(argument, j), Object.class));
        }
      } else {
        items.add(itemFor(argument, declared[i]));
      }
    }
    return items.toArray();
  }

  /** A script's subclass deals in live objects, as the Java code around it does. */
  private Object itemFor(@Nullable Object argument, Type declared) {
    Bridge bridge = handle.bridge();
    if (bridge.rules().isPlain && type.raw.isInterface()) {
      return bridge.toPlain(argument);
    }
    Object primitive = Primitives.toScript(argument);
    return primitive != null ? primitive : bridge.toScript(argument, type.resolve(declared));
  }

  /** What Java threw if the method may throw that, else the report, else its unchecked form. */
  private Throwable closestAllowed(Method method, RuntimeException failure) {
    Throwable report = handle.bridge().recover(failure) == null ? null : failure.getCause();
    Throwable original = report == null ? null : report.getCause();
    if (original != null && mayThrow(method, original)) {
      return original;
    }
    return report != null && mayThrow(method, report) ? report : failure;
  }

  private static boolean mayThrow(Method method, Throwable exception) {
    boolean allowed = exception instanceof RuntimeException || exception instanceof Error;
    for (Class<?> declared : method.getExceptionTypes()) {
      allowed |= declared.isInstance(exception);
    }
    return allowed;
  }

  private static @Nullable Object invokeDefault(
      Object proxy, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
    Class<?> face = method.getDeclaringClass();
    InterfaceView.class.getModule().addReads(face.getModule());
    if (JdkGuard.isAccessible(face)) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    return MethodHandles.privateLookupIn(face, MethodHandles.lookup())
        .unreflectSpecial(method, face)
        .asFixedArity()
        .bindTo(proxy)
        .invokeWithArguments(arguments);
  }

  /** Two for the same function are equal, so that a listener can be removed again. */
  private Object answerAsObject(Method method, @Nullable Object @Nullable [] arguments) {
    if (arguments != null) {
      Object other = arguments[0];
      return other instanceof Proxy
          && Proxy.getInvocationHandler(other) instanceof Dispatch dispatch
          && dispatch.view.handle.object() == handle.object()
          && dispatch.view.type.raw == type.raw;
    }
    return method.getName().equals("hashCode")
        ? System.identityHashCode(handle.object())
        : type + " implemented by a script";
  }

  /** Refuses to let the copies of a realm share a Java object that calls back into a script. */
  public static void requireShareable(Capture capture, @Nullable Object value) {
    if (value instanceof MarkedValue marked) {
      requireShareable(capture, marked.value());
    } else if (value != null
        && (isProxy(value) || value.getClass().getName().contains(PublicMethods.SUBCLASS_MARK))) {
      throw capture.refusal("a Java object that a script implements");
    }
  }

  /** Makes the script functions among a call's arguments count for the running evaluation. */
  public static void keepInEvaluation(Bridge bridge, Object stage, @Nullable Object[] arguments) {
    for (Object argument : arguments) {
      if (argument instanceof Proxy
          && Proxy.getInvocationHandler(argument) instanceof Dispatch dispatch
          && dispatch.view.handle.bridge() == bridge) {
        dispatch.view.owner = bridge.continuations();
        if (bridge.realm.agent.budget.heap != null
            && stage instanceof CompletableFuture<?> future) {
          // A minimal stage can't be asked whether it is done.
          PendingCallbacks.note(bridge.realm, future.toCompletableFuture(), dispatch.view);
        }
      }
    }
  }

  private static boolean isProxy(Object value) {
    return Proxy.isProxyClass(value.getClass())
        && Proxy.getInvocationHandler(value) instanceof Dispatch;
  }
}
