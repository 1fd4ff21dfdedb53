package org.lambdajs.interop.view;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.JsFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.ScriptValue;

/** A script function. Two views are equal when they show the same function. */
public class FunctionView implements ScriptValue {
  private final Handle handle;

  protected FunctionView(Handle handle) {
    this.handle = handle;
  }

  @Override
  public final Handle handle() {
    return handle;
  }

  public final @Nullable Object call(@Nullable Object... arguments) {
    return callOn(null, arguments);
  }

  public final @Nullable Object callOn(@Nullable Object self, @Nullable Object... arguments) {
    Bridge bridge = handle.bridge();
    return bridge.<@Nullable Object>enter(
        () -> {
          bridge.beginEvaluation();
          Object receiver = self == null ? UNDEFINED : bridge.admit(self);
          return bridge.toJava(handle.object().invoke(receiver, bridge.toScriptValues(arguments)));
        });
  }

  public final Object construct(@Nullable Object... arguments) {
    Bridge bridge = handle.bridge();
    return bridge.enter(
        () -> {
          bridge.beginEvaluation();
          JsObject constructor = Calls.constructor(bridge.realm, handle.object());
          return requireNonNull(
              bridge.toJava(constructor.construct(bridge.toScriptValues(arguments))));
        });
  }

  @SuppressWarnings("unchecked") // Unlike Class.cast, this takes a box for its primitive type.
  public final <T> T as(Class<T> type) {
    return (T) requireNonNull(handle.as(type), "the result is null");
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof FunctionView view && view.handle.object() == handle.object();
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(handle.object());
  }

  @Override
  public final String toString() {
    return handle.object() instanceof JsFunction function ? function.sourceText() : "function";
  }
}
