package org.lambdajs.interop.member;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.convert.JavaType;

/** A call that is decided: the member, and the types that its values convert to. */
public final class Plan {
  private static final Object[] NO_ARGUMENTS = {};

  public final Invoker invoker;
  final JavaType[] parameters;
  final JavaType result;

  /** Whether the last parameter collects the remaining arguments. */
  final boolean spreads;

  Plan(Invoker invoker, JavaType[] parameters, JavaType result, boolean spreads) {
    this.invoker = invoker;
    this.parameters = parameters;
    this.result = result;
    this.spreads = spreads;
  }

  Plan spreading() {
    return new Plan(invoker, parameters, result, true);
  }

  Plan withFirstParameter(JavaType type) {
    JavaType[] changed = parameters.clone();
    changed[0] = type;
    return new Plan(invoker, changed, result, spreads);
  }

  /** The type for the argument at an index. */
  JavaType typeAt(int index) {
    int last = parameters.length - 1;
    return spreads && index >= last ? parameters[last].component() : parameters[index];
  }

  public Object read(Bridge bridge, @Nullable Object target) {
    return bridge.toScript(invoker.invoke(bridge, target, NO_ARGUMENTS), result);
  }

  /** Throws a {@link Misfit} for an argument that doesn't convert. */
  public Object run(Bridge bridge, @Nullable Object target, Object[] arguments) {
    Object value = invoker.invoke(bridge, target, convert(bridge, arguments));
    return result.raw == void.class ? UNDEFINED : bridge.toScript(value, result);
  }

  public @Nullable Object[] convert(Bridge bridge, Object[] arguments) {
    @Nullable Object[] values = new Object[parameters.length];
    int fixed = spreads ? values.length - 1 : values.length;
    for (int i = 0; i < fixed; i++) {
      values[i] = Coercion.convert(bridge, arguments[i], parameters[i]);
    }
    if (spreads) {
      Object rest = Array.newInstance(typeAt(fixed).raw, arguments.length - fixed);
      for (int i = fixed; i < arguments.length; i++) {
        Array.set(rest, i - fixed, Coercion.convert(bridge, arguments[i], typeAt(i)));
      }
      values[fixed] = rest;
    }
    return values;
  }
}
