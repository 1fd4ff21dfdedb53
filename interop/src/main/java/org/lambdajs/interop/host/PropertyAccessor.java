package org.lambdajs.interop.host;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.NativeFunction;

/** The getter or the setter in the descriptor of a Java object's property. */
final class PropertyAccessor extends NativeFunction {
  private final HostObject owner;
  private final Object key;
  private final boolean writes;

  PropertyAccessor(HostObject owner, Object key, boolean writes) {
    super(owner.bridge.realm, key.toString(), writes ? 1 : 0);
    this.owner = owner;
    this.key = key;
    this.writes = writes;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    if (!writes) {
      return owner.get(realm, key);
    }
    owner.assign(realm, key, CallArguments.at(arguments, 0));
    return UNDEFINED;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<HostObject> object = capture.need(owner);
    Object property = key;
    boolean isSetter = writes;
    return Recipe.of(copy -> new PropertyAccessor(object.in(copy), property, isSetter));
  }
}
