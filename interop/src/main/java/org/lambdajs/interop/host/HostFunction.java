package org.lambdajs.interop.host;

import java.util.Arrays;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.member.Overloads;

/** An implementation of a functional interface, which a script can call. */
final class HostFunction extends HostObject {
  private final String methodName;

  HostFunction(Bridge bridge, Object target, String methodName) {
    super(bridge, target, Intrinsic.FUNCTION_PROTOTYPE);
    this.methodName = methodName;
  }

  @Override
  public boolean isCallable() {
    return true;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    Overloads overloads = members().method(methodName);
    if (overloads == null) {
      throw bridge.realm.typeError(hostClass().name() + " is not a public interface");
    }
    // Like any function it ignores extra arguments, such as the index that forEach passes.
    int count = arguments.length;
    while (count > 0 && !overloads.accepts(count)) {
      count--;
    }
    Object[] used = overloads.accepts(count) ? Arrays.copyOf(arguments, count) : arguments;
    return HostMethod.of(bridge, overloads).invoke(this, used);
  }

  @Override
  public Recipe recipe(Capture capture) {
    return super.recipe(capture);
  }
}
