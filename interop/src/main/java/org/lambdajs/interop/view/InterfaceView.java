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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.access.Charges;
import org.lambdajs.interop.access.JdkGuard;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.convert.JavaType;
import org.lambdajs.interop.convert.Misfit;
import org.lambdajs.interop.host.HostObject;
import org.lambdajs.interop.member.HostClass;

/** Implements a Java interface with a function, or with the properties of an object. */
public final class InterfaceView {
  private final Handle handle;
  private final JavaType type;
  private final boolean isFunction;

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
    List<Method> methods = HostClass.of(face).abstractMethods();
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
      return handle.bridge().<@Nullable Object>enter(() -> run(method, self, arguments));
    } catch (RuntimeException failure) {
      throw closestAllowed(method, failure);
    }
  }

  private @Nullable Object run(
      Method method, Object self, @Nullable Object @Nullable [] arguments) {
    Bridge bridge = handle.bridge();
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
    if (method.getReturnType() == void.class) {
      return null;
    }
    JavaType wanted = type.resolve(method.getGenericReturnType());
    if (wanted.raw == boolean.class) {
      // A predicate follows the rule of filter and if.
      return Conversions.toBoolean(result);
    }
    if (result instanceof HostObject host && method.getDeclaringClass() == Function.class) {
      // A stream may hash or compare it next.
      Charges.forKey(realm, host.target);
    }
    try {
      return wanted.raw == Void.class ? null : Coercion.convert(bridge, result, wanted);
    } catch (Misfit misfit) {
      String name = method.getDeclaringClass().getSimpleName() + "." + method.getName();
      throw realm.typeError("Cannot return from " + name + ": " + misfit.getMessage());
    }
  }

  private Object[] itemsFor(Method method, @Nullable Object @Nullable [] arguments) {
    Type[] declared = method.getGenericParameterTypes();
    List<Object> items = new ArrayList<>(declared.length);
    for (int i = 0; arguments != null && i < arguments.length; i++) {
      Object argument = arguments[i];
      if (method.isVarArgs() && i == arguments.length - 1 && argument != null) {
        for (int j = 0; j < Array.getLength(argument); j++) {
          items.add(handle.bridge().toScript(Array.get(argument, j)));
        }
      } else {
        Object primitive = Primitives.toScript(argument);
        items.add(
            primitive != null
                ? primitive
                : handle.bridge().toScript(argument, type.resolve(declared[i])));
      }
    }
    return items.toArray();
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

  /** Whether the value came from {@link #proxyFor}. */
  public static boolean isProxy(Object value) {
    return Proxy.isProxyClass(value.getClass())
        && Proxy.getInvocationHandler(value) instanceof Dispatch;
  }
}
