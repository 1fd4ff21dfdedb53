package org.lambdajs.interop.global;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.access.MemberFilter;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.member.Invoker;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.type.ClassCache;
import org.lambdajs.interop.type.PublicMethods;

/** What {@code Java.super} gives: an instance's methods as its superclass has them. */
final class SuperMethods extends ExoticObject {
  private static final ClassCache<Set<String>> FORWARDER_NAMES =
      new ClassCache<>() {
        @Override
        protected Set<String> create(Class<?> type, boolean outlivesEngine) {
          return Arrays.stream(type.getDeclaredMethods())
              .map(Method::getName)
              .collect(Collectors.toSet());
        }
      };

  private final Bridge bridge;
  @Unscoped private final Object target;

  private SuperMethods(Bridge bridge, Object target) {
    super(null);
    this.bridge = bridge;
    this.target = target;
  }

  static SuperMethods of(Bridge bridge, Object value) {
    if (value instanceof JavaObject host
        && host.target.getClass().getName().contains(PublicMethods.SUBCLASS_MARK)) {
      return new SuperMethods(bridge, host.target);
    }
    throw bridge.realm.typeError("Java.super takes an instance of a class made by Java.extend");
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    Overloads overloads = forwarders(target.getClass(), key.toString());
    if (overloads == null) {
      return null;
    }
    bridge.policy().require(realm, overloads.level, "The inherited method " + key);
    requireExposed(overloads);
    JsObject function =
        new NativeFunction(realm, key.toString(), 0) {
          @Override
          public Recipe recipe(Capture capture) {
            throw capture.refusal("a method of Java.super");
          }

          @Override
          public Object invoke(Object self, Object[] arguments) {
            requireExposed(overloads);
            return overloads.call(bridge, target, null, arguments);
          }
        };
    return PropertyDescriptor.data(function, Attributes.NONE);
  }

  private void requireExposed(Overloads overloads) {
    MemberFilter filter = bridge.policy().members();
    Class<?> subclass = target.getClass();
    for (Invoker invoker : overloads.invokers()) {
      if (filter != null
          && !filter.exposes(
              subclass, original(subclass, overloads.name, (Method) invoker.member()))) {
        throw bridge.realm.typeError(
            "The inherited method " + overloads.name + MemberFilter.REFUSAL);
      }
    }
  }

  private static @Nullable Overloads forwarders(Class<?> subclass, String name) {
    HostClass owner = HostClass.of(subclass);
    String forwarder = SubclassGenerator.SUPER_PREFIX + name;
    Overloads known = owner.superMethods.get(name);
    if (known == null && FORWARDER_NAMES.find(subclass).contains(forwarder)) {
      List<Invoker> invokers = new ArrayList<>();
      for (Method method : subclass.getDeclaredMethods()) {
        if (method.getName().equals(forwarder)) {
          invokers.add(new Invoker(subclass, method, original(subclass, name, method)));
        }
      }
      known = new Overloads(owner, name, invokers, false);
      owner.superMethods.put(name, known);
    }
    return known;
  }

  /** The declaration that a forwarder calls, by which the policy must judge it. */
  private static Method original(Class<?> subclass, String name, Method forwarder) {
    List<Method> candidates = new ArrayList<>(PublicMethods.of(subclass));
    for (Class<?> link = subclass.getSuperclass(); link != null; link = link.getSuperclass()) {
      candidates.addAll(List.of(link.getDeclaredMethods()));
    }
    for (Method candidate : candidates) {
      if (candidate.getName().equals(name)
          && Arrays.equals(candidate.getParameterTypes(), forwarder.getParameterTypes())) {
        return candidate;
      }
    }
    return forwarder;
  }

  @Override
  public Recipe recipe(Capture capture) {
    throw capture.refusal("a result of Java.super");
  }
}
