package org.lambdajs.interop.host;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.member.Overloads;

/** An implementation of a functional interface, which a script can call. */
final class HostFunction extends HostObject {

  HostFunction(Bridge bridge, Object target) {
    super(bridge, target, Intrinsic.FUNCTION_PROTOTYPE);
  }

  @Override
  public boolean isCallable() {
    return true;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    Overloads overloads = hostClass().functionalMethod(bridge.realm);
    return HostMethod.of(bridge, overloads).invoke(this, overloads.withoutExtras(arguments));
  }

  @Override
  public Recipe recipe(Capture capture) {
    return super.recipe(capture);
  }
}
