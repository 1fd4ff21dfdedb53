package org.lambdajs.interop.global;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.convert.JavaType;
import org.lambdajs.interop.view.Handle;
import org.lambdajs.interop.view.InterfaceView;

/** Sends each call on an instance of a generated subclass to the script or to the superclass. */
final class Overrides implements InvocationHandler {
  private final InterfaceView script;
  private final boolean isFunction;

  /** What the methods see as {@code this}, where that is not the Java instance. */
  private final @Nullable JsObject receiver;

  /** Fixed at construction, so that the other methods need no lock. */
  private final Set<Object> names = new HashSet<>();

  private final Map<Method, Method> superMethods = new ConcurrentHashMap<>();

  Overrides(Bridge bridge, Class<?> subclass, JsObject methods) {
    Realm realm = bridge.realm;
    this.receiver = bridge.followsNashorn() ? methods : null;
    this.isFunction = methods.isCallable();
    this.script = new InterfaceView(Handle.of(bridge, methods), JavaType.of(subclass), isFunction);
    JsObject link = isFunction ? null : methods;
    for (; link != null && link != realm.objectPrototype(); link = link.getPrototypeOf(realm)) {
      realm.agent.charge(1);
      names.addAll(link.ownKeys(realm));
    }
  }

  @Override
  public @Nullable Object invoke(
      Object self, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
    boolean isAbstract = Modifier.isAbstract(method.getModifiers());
    if (isFunction ? isAbstract : names.contains(method.getName())) {
      return script.call(method, receiver == null ? self : receiver, arguments);
    }
    if (isAbstract) {
      throw new UnsupportedOperationException("The script does not implement " + method.getName());
    }
    Method inherited = superMethods.get(method);
    if (inherited == null) {
      String name = SubclassGenerator.SUPER_PREFIX + method.getName();
      inherited = self.getClass().getMethod(name, method.getParameterTypes());
      superMethods.put(method, inherited);
    }
    try {
      return inherited.invoke(self, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }
}
