package org.lambdajs.interop.global;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.host.SubclassInstance;

/**
 * The {@code prototype} of a Java type. It has nothing of its own, and answers for the instance of
 * a script's class that asks through it: with what the Java superclass has.
 */
public final class JavaPrototype extends ExoticObject {
  private final Bridge bridge;

  /** The return type keeps the verifier from loading this class with the bridge. */
  public static JsObject create(Bridge bridge) {
    return new JavaPrototype(bridge);
  }

  private JavaPrototype(Bridge bridge) {
    super(bridge.realm.objectPrototype());
    this.bridge = bridge;
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    if (!(receiver instanceof SubclassInstance instance)) {
      return super.get(realm, key, receiver);
    }
    // The Java object's own method would lead a call through super back to the override.
    boolean isArrays = instance.isArray(realm) && realm.arrayPrototype().hasOwnProperty(realm, key);
    Object method =
        key instanceof String && !isArrays
            ? SuperMethods.of(bridge, instance).get(realm, key)
            : UNDEFINED;
    return method != UNDEFINED ? method : instance.inherited.get(realm, key);
  }

  @Override
  public boolean set(Realm realm, Object key, Object value, Object receiver) {
    if (!(receiver instanceof SubclassInstance instance)) {
      return super.set(realm, key, value, receiver);
    }
    return instance.isKeptByJava(
            realm,
            key,
            name -> instance.prototype != null && instance.prototype.hasProperty(realm, name))
        ? instance.inherited.set(realm, key, value, instance.inherited)
        : instance.createDataProperty(realm, key, value);
  }

  @Override
  public Recipe recipe(Capture capture) {
    return Recipe.of(copy -> new JavaPrototype(Bridge.of(copy)));
  }
}
