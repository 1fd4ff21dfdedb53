package org.lambdajs.engine.builtins.reflect;

import static org.lambdajs.engine.runtime.value.Conversions.toBoolean;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.object.Descriptors;
import org.lambdajs.engine.builtins.object.Prototypes;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Root;

/** #sec-proxy-object-internal-methods-and-internal-slots */
public final class ProxyObject extends ExoticObject implements Calls.Forwarding {
  /** Stands in for the caller's realm, which a call does not pass. */
  private final Realm home;

  private final boolean callable;
  private final boolean constructor;

  /** Null once revoked. An operation reads it once, because a trap may revoke its own proxy. */
  private @Nullable Parts parts;

  private record Parts(JsObject target, JsObject handler) {
    @Nullable JsObject trap(Realm realm, String name) {
      Object trap = handler.get(realm, name);
      if (trap instanceof JsObject function && function.isCallable()) {
        return function;
      }
      if (Root.isNullish(trap)) {
        return null;
      }
      throw realm.typeError(
          "The proxy trap '" + name + "' is not a function: " + Descriptions.of(trap));
    }
  }

  ProxyObject(Realm home, JsObject target, JsObject handler) {
    super(null);
    this.home = home;
    this.callable = target.isCallable();
    this.constructor = target.isConstructor();
    this.parts = new Parts(target, handler);
  }

  private ProxyObject(Realm home, boolean callable, boolean constructor) {
    super(null);
    this.home = home;
    this.callable = callable;
    this.constructor = constructor;
  }

  void revoke() {
    parts = null;
  }

  /** Null once revoked. */
  public @Nullable JsObject target() {
    return parts == null ? null : parts.target;
  }

  /** Null once revoked. */
  public @Nullable JsObject handler() {
    return parts == null ? null : parts.handler;
  }

  private Parts parts(Realm realm) {
    realm.agent.charge(1);
    if (parts == null) {
      throw realm.typeError("Cannot use a proxy that has been revoked");
    }
    return parts;
  }

  @Override
  public JsObject forwardingTarget(Realm realm) {
    return parts(realm).target;
  }

  @Override
  public boolean isArray(Realm realm) {
    return parts(realm).target.isArray(realm);
  }

  @Override
  public boolean isCallable() {
    return callable;
  }

  @Override
  public boolean isConstructor() {
    return constructor;
  }

  @Override
  public @Nullable JsObject getPrototypeOf(Realm realm) {
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "getPrototypeOf");
    if (trap == null) {
      return proxy.target.getPrototypeOf(realm);
    }
    JsObject reported = Prototypes.require(realm, trap.call(proxy.handler, proxy.target));
    Invariants.checkPrototype(realm, "getPrototypeOf", proxy.target, reported);
    return reported;
  }

  @Override
  public boolean setPrototypeOf(Realm realm, @Nullable JsObject newPrototype) {
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "setPrototypeOf");
    if (trap == null) {
      return proxy.target.setPrototypeOf(realm, newPrototype);
    }
    boolean done = toBoolean(trap.call(proxy.handler, proxy.target, Root.orNull(newPrototype)));
    if (done) {
      Invariants.checkPrototype(realm, "setPrototypeOf", proxy.target, newPrototype);
    }
    return done;
  }

  @Override
  public boolean isExtensible(Realm realm) {
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "isExtensible");
    if (trap == null) {
      return proxy.target.isExtensible(realm);
    }
    boolean reported = toBoolean(trap.call(proxy.handler, proxy.target));
    Invariants.checkExtensible(realm, "isExtensible", proxy.target, reported);
    return reported;
  }

  @Override
  public boolean preventExtensions(Realm realm) {
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "preventExtensions");
    if (trap == null) {
      return proxy.target.preventExtensions(realm);
    }
    boolean done = toBoolean(trap.call(proxy.handler, proxy.target));
    if (done) {
      Invariants.checkExtensible(realm, "preventExtensions", proxy.target, false);
    }
    return done;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Realm realm, Object key) {
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "getOwnPropertyDescriptor");
    if (trap == null) {
      return proxy.target.getOwnProperty(realm, key);
    }
    Object reported = trap.call(proxy.handler, proxy.target, Keys.toValue(key));
    if (reported == UNDEFINED) {
      Invariants.checkAbsent(realm, "getOwnPropertyDescriptor", proxy.target, key);
      return null;
    }
    return Invariants.checkedDescriptor(realm, proxy.target, key, reported);
  }

  @Override
  public boolean defineOwnProperty(Realm realm, Object key, PropertyDescriptor descriptor) {
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "defineProperty");
    if (trap == null) {
      return proxy.target.defineOwnProperty(realm, key, descriptor);
    }
    JsObject described = Descriptors.describePartial(realm, descriptor);
    boolean done = toBoolean(trap.call(proxy.handler, proxy.target, Keys.toValue(key), described));
    if (done) {
      Invariants.checkDefined(realm, proxy.target, key, descriptor);
    }
    return done;
  }

  @Override
  public boolean hasProperty(Realm realm, Object key) {
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "has");
    if (trap == null) {
      return proxy.target.hasProperty(realm, key);
    }
    boolean found = toBoolean(trap.call(proxy.handler, proxy.target, Keys.toValue(key)));
    if (!found) {
      Invariants.checkAbsent(realm, "has", proxy.target, key);
    }
    return found;
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "get");
    if (trap == null) {
      return proxy.target.get(realm, key, receiver);
    }
    Object value = trap.call(proxy.handler, proxy.target, Keys.toValue(key), receiver);
    Invariants.checkRead(realm, proxy.target, key, value);
    return value;
  }

  @Override
  public boolean set(Realm realm, Object key, Object value, Object receiver) {
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "set");
    if (trap == null) {
      return proxy.target.set(realm, key, value, receiver);
    }
    boolean done =
        toBoolean(trap.call(proxy.handler, proxy.target, Keys.toValue(key), value, receiver));
    if (done) {
      Invariants.checkAssigned(realm, proxy.target, key, value);
    }
    return done;
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "deleteProperty");
    if (trap == null) {
      return proxy.target.delete(realm, key);
    }
    boolean done = toBoolean(trap.call(proxy.handler, proxy.target, Keys.toValue(key)));
    if (done) {
      Invariants.checkAbsent(realm, "deleteProperty", proxy.target, key);
    }
    return done;
  }

  @Override
  public List<Object> ownKeys(Realm realm) {
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "ownKeys");
    return trap == null
        ? proxy.target.ownKeys(realm)
        : Invariants.checkedKeys(realm, proxy.target, trap.call(proxy.handler, proxy.target));
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    Realm realm = home.orRunning();
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "apply");
    return trap == null
        ? proxy.target.invoke(self, arguments)
        : trap.call(proxy.handler, proxy.target, self, JsArray.of(realm, arguments));
  }

  @Override
  public JsObject instantiate(JsObject newTarget, Object[] arguments) {
    Realm realm = home.orRunning();
    Parts proxy = parts(realm);
    JsObject trap = proxy.trap(realm, "construct");
    if (trap == null) {
      return proxy.target.instantiate(newTarget, arguments);
    }
    if (trap.call(proxy.handler, proxy.target, JsArray.of(realm, arguments), newTarget)
        instanceof JsObject created) {
      return created;
    }
    throw Invariants.broken(realm, "construct", "must return an object");
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<JsObject> target = capture.via("proxy target").ref(target());
    Ref<JsObject> handler = capture.via("proxy handler").ref(handler());
    boolean isRevoked = parts == null;
    boolean calls = callable;
    boolean constructs = constructor;
    return Recipe.of(
        copy -> new ProxyObject(copy.realm, calls, constructs),
        (proxy, copy) ->
            proxy.parts = isRevoked ? null : new Parts(target.in(copy), handler.in(copy)));
  }
}
