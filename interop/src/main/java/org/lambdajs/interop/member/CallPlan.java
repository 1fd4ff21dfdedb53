package org.lambdajs.interop.member;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.convert.Buffers;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.cost.Holdings;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.view.InterfaceView;

/** A call that is decided: the member, and the types that its values convert to. */
public final class CallPlan {
  private static final Object[] NO_ARGUMENTS = {};

  public final Invoker invoker;
  final JavaType[] parameters;
  final JavaType result;

  /** Whether the last parameter collects the remaining arguments. */
  final boolean spreads;

  /** Whether only a conversion of the last rank made it fit, which may not fit other values. */
  final boolean isFallback;

  private final @Nullable ElementParameter @Nullable [] elementParameters;

  /** Whether an argument may be binary data that the method writes to. */
  private final boolean takesBuffer;

  private final boolean formats;
  private final boolean clears;
  private final boolean prints;

  /** Found when a limit on live memory first asks. Each thread would find the same. */
  private Holdings.@Nullable Effect effect;

  CallPlan(Invoker invoker, JavaType[] parameters, JavaType result, boolean spreads) {
    this(invoker, parameters, result, spreads, false);
  }

  private CallPlan(
      Invoker invoker,
      JavaType[] parameters,
      JavaType result,
      boolean spreads,
      boolean isFallback) {
    this.invoker = invoker;
    this.parameters = parameters;
    this.result = result;
    this.spreads = spreads;
    this.isFallback = isFallback;
    this.elementParameters = invoker.elementParameters();
    this.formats = invoker.formats();
    this.prints = invoker.prints();
    this.clears = invoker.clears();
    boolean hasArray = false;
    for (int i = 0; i < fixedCount(); i++) {
      hasArray |= parameters[i].raw.isArray() && parameters[i].component().raw.isPrimitive();
    }
    this.takesBuffer = hasArray;
  }

  CallPlan spreading() {
    return new CallPlan(invoker, parameters, result, true, false);
  }

  CallPlan asFallback() {
    return new CallPlan(invoker, parameters, result, spreads, true);
  }

  private int fixedCount() {
    return spreads ? parameters.length - 1 : parameters.length;
  }

  /** The type for the argument at an index. */
  JavaType typeAt(int index) {
    return index >= fixedCount() ? parameters[fixedCount()].component() : parameters[index];
  }

  /** Null unless the argument at an index must take the class of the receiver's elements. */
  @Nullable ElementParameter elementParameterAt(int index) {
    ElementParameter parameter =
        elementParameters == null || index >= fixedCount() ? null : elementParameters[index];
    return parameter != null && parameter.isOpenIn(parameters[index]) ? parameter : null;
  }

  /** Whether converting each argument by itself is all that the call needs. */
  boolean isLinkable() {
    return !takesBuffer && !formats && !prints && !clears && !invoker.isOfFuture();
  }

  public Object read(Bridge bridge, @Nullable Object target) {
    return bridge.toScript(readJava(bridge, target), result);
  }

  /** What a getter or field gives, as Java has it. */
  public @Nullable Object readJava(Bridge bridge, @Nullable Object target) {
    return noted(bridge, target, NO_ARGUMENTS, invoker.invoke(bridge, target, NO_ARGUMENTS));
  }

  /** The script's value for what the call gave. */
  Object resultOf(Bridge bridge, @Nullable Object value, boolean isPlain) {
    if (result.raw == void.class) {
      return UNDEFINED;
    }
    if (invoker.isConstructor()) {
      return created(bridge, requireNonNull(value));
    }
    return isPlain ? bridge.toPlain(value) : bridge.toScript(value, result);
  }

  /** What {@code new} gives is an object, and of exactly that class when it goes back to Java. */
  static Object created(Bridge bridge, Object instance) {
    return Primitives.toScript(instance) != null
        ? Primitives.objectFor(bridge.realm, instance)
        : bridge.wrap(instance, JavaType.OBJECT);
  }

  /** Throws a {@link Misfit} for an argument that doesn't convert. */
  @Nullable Object run(Bridge bridge, @Nullable Object target, Object[] arguments) {
    @Nullable Object[] values = convert(bridge, target, arguments);
    if (target instanceof CompletionStage) {
      InterfaceView.keepInEvaluation(bridge, target, values);
    }
    if (clears && target != null) {
      ElementParameter.typesOf(bridge, target).remember();
    }
    if (prints && bridge.policy().members() != null) {
      PrintGuard.require(bridge, values.length == 0 ? target : values);
    }
    if (formats) {
      return format(bridge, target, values);
    }
    Object given =
        takesBuffer
            ? runWithLoans(bridge, target, arguments, values)
            : invoker.invoke(bridge, target, values);
    return noted(bridge, target, values, given);
  }

  private @Nullable Object noted(
      Bridge bridge, @Nullable Object target, @Nullable Object[] values, @Nullable Object given) {
    if (bridge.realm.agent.budget.heap != null) {
      Holdings.Effect known = effect;
      if (known == null) {
        known = invoker.effect();
        effect = known;
      }
      Holdings.note(bridge.realm, known, invoker.isStatic() ? null : target, values, given);
    }
    return given;
  }

  private @Nullable Object format(
      Bridge bridge, @Nullable Object target, @Nullable Object[] values) {
    // The format is the receiver of String.formatted, and otherwise the argument before the values.
    @Nullable Object[] call =
        values.length == 1 ? new @Nullable Object[] {target, values[0]} : values;
    if (call[call.length - 2] instanceof String text) {
      bridge.realm.agent.charge(text.length());
      FormatArguments.adapt(call);
    }
    return values.length == 1
        ? invoker.invoke(bridge, call[0], new @Nullable Object[] {call[1]})
        : invoker.invoke(bridge, target, values);
  }

  private @Nullable Object runWithLoans(
      Bridge bridge, @Nullable Object target, Object[] arguments, @Nullable Object[] values) {
    List<Buffers.Loan> loans = new ArrayList<>(1);
    for (int i = 0; i < fixedCount(); i++) {
      Buffers.Loan loan = Buffers.Loan.of(arguments[i], values[i]);
      if (loan != null) {
        loans.add(loan);
      }
    }
    try {
      return invoker.invoke(bridge, target, values);
    } finally {
      for (Buffers.Loan loan : loans) {
        loan.giveBack(bridge);
      }
    }
  }

  public @Nullable Object[] convert(Bridge bridge, @Nullable Object target, Object[] arguments) {
    @Nullable Object[] values = new Object[parameters.length];
    int fixed = fixedCount();
    for (int i = 0; i < fixed; i++) {
      ElementParameter element = elementParameterAt(i);
      values[i] =
          element != null && target != null
              ? element.convert(bridge, target, arguments[i], parameters[i])
              : Coercion.convertArgument(bridge, arguments[i], parameters[i]);
    }
    if (spreads) {
      Object rest = Array.newInstance(typeAt(fixed).raw, arguments.length - fixed);
      for (int i = fixed; i < arguments.length; i++) {
        Array.set(rest, i - fixed, Coercion.convertArgument(bridge, arguments[i], typeAt(i)));
      }
      values[fixed] = rest;
    }
    return values;
  }
}
