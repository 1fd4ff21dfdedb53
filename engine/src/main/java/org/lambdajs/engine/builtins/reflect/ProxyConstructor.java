package org.lambdajs.engine.builtins.reflect;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;

/** #sec-proxy-constructor */
@Builtins("Proxy")
final class ProxyConstructor {
  private ProxyConstructor() {}

  @Constructor(
      length = 2,
      prototype = {})
  static Object construct(Realm realm, Object newTarget, Object target, Object handler) {
    if (newTarget == UNDEFINED) {
      throw realm.typeError("Constructor Proxy requires 'new'");
    }
    return create(realm, target, handler);
  }

  @Builtin(name = "revocable", length = 2)
  static Object revocable(Realm realm, Object self, Object target, Object handler) {
    ProxyObject proxy = create(realm, target, handler);
    JsObject result = realm.newObject(2);
    result.putOwn("proxy", proxy, Attributes.ALL);
    result.putOwn("revoke", new Revoker(realm, proxy), Attributes.ALL);
    return result;
  }

  private static ProxyObject create(Realm realm, Object target, Object handler) {
    if (target instanceof JsObject object && handler instanceof JsObject traps) {
      realm.agent.chargeAllocation(Footprint.OBJECT);
      return new ProxyObject(realm, object, traps);
    }
    throw realm.typeError("Cannot create proxy with a non-object as target or handler");
  }

  private static final class Revoker extends NativeFunction {
    private final ProxyObject proxy;

    Revoker(Realm realm, ProxyObject proxy) {
      super(realm, "", 0);
      this.proxy = proxy;
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      proxy.revoke();
      return UNDEFINED;
    }

    @Override
    public Recipe recipe(Capture capture) {
      Ref<ProxyObject> revoked = capture.via("proxy").need(proxy);
      return Recipe.of(copy -> new Revoker(copy.realm, revoked.in(copy)));
    }
  }
}
