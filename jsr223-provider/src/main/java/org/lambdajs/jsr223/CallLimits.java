package org.lambdajs.jsr223;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Limits;
import org.lambdajs.jsr223.option.Option;

/** Finds the limits of one evaluation: its context's attributes, or else its engine's options. */
final class CallLimits {
  private CallLimits() {}

  /** Whether a binding's name could be that of a limit. It is asked at every {@code put}. */
  static boolean mayName(String name) {
    return name.length() > Option.PREFIX.length() && name.charAt(Option.PREFIX.length() - 1) == '.';
  }

  static Limits of(Limits options, ScriptContext context, Bindings engineScope)
      throws ScriptFailure {
    if (context.getClass() == SimpleScriptContext.class
        && hasNone(engineScope)
        && hasNone(context.getBindings(ScriptContext.GLOBAL_SCOPE))) {
      return options;
    }
    return new Limits(
        amount(Option.TIMEOUT, options.timeoutNanos(), context, engineScope),
        amount(Option.MAX_STEPS, options.maxSteps(), context, engineScope),
        amount(Option.MAX_MEMORY, options.maxBytes(), context, engineScope));
  }

  private static boolean hasNone(@Nullable Bindings scope) {
    if (scope instanceof RealmBindings own) {
      return !own.mayHoldLimit;
    }
    return scope == null
        || !(scope.containsKey(Option.TIMEOUT.key())
            || scope.containsKey(Option.MAX_STEPS.key())
            || scope.containsKey(Option.MAX_MEMORY.key()));
  }

  private static long amount(
      Option option, long otherwise, ScriptContext context, Bindings engineScope)
      throws ScriptFailure {
    Object value = Scopes.find(engineScope, option.key());
    if (value == Scopes.ABSENT) {
      value = Scopes.findBehind(context, engineScope, option.key());
    }
    if (value == null || value == Scopes.ABSENT) {
      return otherwise;
    }
    try {
      boolean isTyped =
          option == Option.TIMEOUT ? value instanceof Duration : value instanceof Long;
      Object amount = isTyped ? option.check(value) : option.parse(value.toString());
      return amount instanceof Duration time ? TimeUnit.NANOSECONDS.convert(time) : (Long) amount;
    } catch (IllegalArgumentException e) {
      throw ScriptFailure.of("The attribute " + e.getMessage(), null);
    }
  }
}
