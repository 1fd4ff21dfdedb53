package org.lambdajs.interop.plain;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.PlainValue;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.view.InterfaceView;

/** A Java lambda, or a method of a service, whose results are plain. */
final class PlainFunction extends NativeFunction implements PlainValue {
  private final Bridge bridge;
  @Unscoped private final Object target;
  private final Overloads method;

  PlainFunction(Bridge bridge, Object target, Overloads method) {
    super(bridge.realm, method.name, 0);
    this.bridge = bridge;
    this.target = target;
    this.method = method;
  }

  private boolean isLambda() {
    return method.owner.sort == HostClass.Sort.FUNCTION;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    try {
      return method.callForPlain(
          bridge, target, isLambda() ? method.withoutExtras(arguments) : arguments);
    } catch (ThrownValue thrown) {
      if (target.getClass().isSynthetic()
          && JavaExceptions.behind(thrown.value()) instanceof ClassCastException cast) {
        ThrownValue advice =
            realm.typeError(
                "A Java lambda could not take its argument ("
                    + cast.getMessage()
                    + "); a generic lambda doesn't tell its parameters' types, so bind an anonymous class, or a lambda of an interface that names them");
        ((ErrorObject) advice.value()).hostCause = cast;
        throw advice;
      }
      throw thrown;
    }
  }

  @Override
  public @Nullable Object unchangedOriginal() {
    return isLambda() ? target : null;
  }

  @Override
  public Recipe recipe(Capture capture) {
    InterfaceView.requireShareable(capture, target);
    Object shared = target;
    Overloads overloads = method;
    return Recipe.of(copy -> new PlainFunction(Bridge.of(copy), shared, overloads));
  }
}
