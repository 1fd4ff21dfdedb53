package org.lambdajs.interop.global;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.host.SubclassInstance;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.view.InterfaceView;

/** Sends each call on an instance of a generated subclass to the script or to the superclass. */
final class Overrides implements InvocationHandler {
  private final Bridge bridge;
  private final JavaType type;
  private final JsObject methods;
  private final InterfaceView script;
  private final boolean isFunction;

  /** What the methods see as {@code this}, where that is not the Java instance. */
  private final @Nullable JsObject receiver;

  /** Fixed at construction, so that the other methods need no lock. */
  private final Set<Object> names = new HashSet<>();

  private final Map<Method, Optional<Method>> superMethods = new ConcurrentHashMap<>();

  /** Whether the methods are the prototype of a script's class. */
  private final boolean isClass;

  /** For a script's class: its instance, which lives as long as the Java one does. */
  private volatile @Nullable SubclassInstance instance;

  static Overrides ofObject(Bridge bridge, Class<?> subclass, JsObject methods) {
    return new Overrides(bridge, subclass, methods, false);
  }

  static Overrides ofClass(Bridge bridge, Class<?> subclass, JsObject prototype) {
    return new Overrides(bridge, subclass, prototype, true);
  }

  private Overrides(Bridge bridge, Class<?> subclass, JsObject methods, boolean isClass) {
    Realm realm = bridge.realm;
    this.bridge = bridge;
    this.type = JavaType.of(subclass);
    this.methods = methods;
    this.isClass = isClass;
    this.receiver = bridge.followsNashorn() ? methods : null;
    this.isFunction = methods.isCallable();
    this.script = new InterfaceView(Handle.of(bridge, methods), type, isFunction);
    JsObject link = isFunction ? null : methods;
    for (; link != null && link != realm.objectPrototype(); link = link.getPrototypeOf(realm)) {
      realm.agent.charge(1);
      names.addAll(link.ownKeys(realm));
    }
  }

  /** The superclass's constructor may call an override, and so ask for it first. */
  SubclassInstance instanceFor(Object self) {
    SubclassInstance known = instance;
    return known != null ? known : bridge.enter(() -> adopt(self));
  }

  private SubclassInstance adopt(Object self) {
    SubclassInstance made = instance;
    if (made == null) {
      bridge.realm.agent.chargeAllocation(2L * Footprint.BUILT_IN);
      made = new SubclassInstance(bridge, self, methods);
      bridge.wrappers().add(self, made);
      instance = made;
    }
    return made;
  }

  @Override
  public @Nullable Object invoke(
      Object self, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
    // An interface may declare anew what Object has, so the modifiers don't tell.
    Method inherited =
        superMethods.computeIfAbsent(method, unused -> forwarderOf(method)).orElse(null);
    boolean isAbstract = inherited == null;
    if (isClass
        && (names.contains(method.getName()) || (isAbstract && hasField(self, method.getName())))) {
      SubclassInstance own = instanceFor(self);
      return new InterfaceView(new Handle(bridge, own), type, false).call(method, own, arguments);
    }
    if (isFunction ? isAbstract : names.contains(method.getName())) {
      return script.call(method, receiver == null ? self : receiver, arguments);
    }
    if (inherited == null) {
      throw new UnsupportedOperationException("The script does not implement " + method.getName());
    }

    try {
      return inherited.invoke(self, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private Optional<Method> forwarderOf(Method method) {
    try {
      return Optional.of(
          type.raw.getMethod(
              SubclassGenerator.SUPER_PREFIX + method.getName(), method.getParameterTypes()));
    } catch (NoSuchMethodException isAbstract) {
      return Optional.empty();
    }
  }

  private boolean hasField(Object self, String name) {
    return bridge.enter(() -> instanceFor(self).hasOwnProperty(bridge.realm, name));
  }
}
