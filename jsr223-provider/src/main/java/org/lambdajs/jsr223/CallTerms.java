package org.lambdajs.jsr223;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.access.Level;
import org.lambdajs.jsr223.option.Option;
import org.lambdajs.jsr223.option.Settings;
import org.lambdajs.jsr223.option.Terms;

/** Finds the terms of one evaluation: its context's attributes, or else its engine's options. */
final class CallTerms {
  private static final Option[] OPTIONS = Terms.OPTIONS.toArray(new Option[0]);

  /** Only our own bindings show us their names, so the JDK's are asked for the likely slips. */
  private static final String[] SLIPS = {
    "lambdajs.max-steps",
    "lambdajs.max-memory",
    "lambdajs.max-heap",
    "lambdajs.time-zone",
    "lambdajs.max_steps",
    "lambdajs.max_memory",
    "lambdajs.max_heap",
    "lambdajs.maxsteps",
    "lambdajs.maxmemory",
    "lambdajs.maxheap",
    "lambdajs.timezone",
    "lambdajs.timeOut"
  };

  private static final Set<String> KEYS = new HashSet<>();

  static {
    for (Option option : Option.values()) {
      KEYS.add(option.key());
    }
  }

  private CallTerms() {}

  /** Whether a binding's name could be that of an option. It is asked at every {@code put}. */
  static boolean mayName(String name) {
    return name.length() > Option.PREFIX.length() && name.charAt(Option.PREFIX.length() - 1) == '.';
  }

  /**
   * @param creator the engine that made the scope, whose limits no other engine lifts
   */
  static Terms of(
      LambdaJsEngine runner,
      @Nullable LambdaJsEngine creator,
      ScriptContext context,
      Bindings engineScope)
      throws ScriptFailure {
    Terms terms = runner.settings.terms;
    if (creator != null && creator != runner) {
      requireSameGuards(creator.settings, runner.settings);
      terms = terms.within(creator.settings.terms.limits());
    }
    boolean mayHaveAny = mayHoldOption(engineScope);
    if (context.getClass() == SimpleScriptContext.class) {
      Bindings global = context.getBindings(ScriptContext.GLOBAL_SCOPE);
      // A manager gives every engine such a scope, and most hosts leave it empty.
      mayHaveAny |=
          global != null
              && !(global.getClass() == SimpleBindings.class && global.isEmpty())
              && mayHoldOption(global);
      if (!mayHaveAny) {
        return terms;
      }
    }

    Map<Option, Object> given = new EnumMap<>(Option.class);
    for (Option option : OPTIONS) {
      Object value = attribute(context, engineScope, option.key());
      try {
        if (value != null && value != Scopes.ABSENT) {
          given.put(option, option.accept(value));
        }
      } catch (IllegalArgumentException e) {
        throw ScriptFailure.of("The attribute " + e.getMessage(), null);
      }
    }
    return given.isEmpty() ? terms : terms.with(given);
  }

  private static void requireSameGuards(Settings own, Settings other) throws ScriptFailure {
    boolean showsMore = own.policy.members() != null && other.policy.members() == null;
    if (showsMore || (other.allowsEval && !own.allowsEval)) {
      throw ScriptFailure.of(
          "These Bindings are of an engine with "
              + (showsMore ? Option.EXPOSE : Option.ALLOW_EVAL).key()
              + ", which this engine lacks; use that engine",
          null);
    }
  }

  /** Also refuses a misspelt option, since a limit would be lost without a word. */
  private static boolean mayHoldOption(Bindings scope) throws ScriptFailure {
    if (scope instanceof RealmBindings own) {
      if (own.mayHoldOption) {
        for (String name : own.optionLikeNames()) {
          refuseIfNear(name);
          refuseIfFalseComfort(own, name);
        }
      }
      return own.mayHoldOption;
    }
    // The host's own class may have to search a database for each name.
    if (scope.getClass() == SimpleBindings.class) {
      for (String slip : SLIPS) {
        if (scope.containsKey(slip)) {
          refuseIfNear(slip);
        }
      }
    }
    for (Option option : OPTIONS) {
      if (scope.containsKey(option.key())) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Object attribute(
      ScriptContext context, Bindings engineScope, String name) {
    Object value = Scopes.find(engineScope, name);
    return value == Scopes.ABSENT ? Scopes.findBehind(context, engineScope, name) : value;
  }

  /** These are the engine's alone, and a host that sets them here would think a script confined. */
  private static void refuseIfFalseComfort(RealmBindings scope, String name) throws ScriptFailure {
    boolean confines =
        name.equals(Option.EXPOSE.key())
            || name.equals(Option.ALLOW_EVAL.key())
            || (name.equals(Option.ACCESS.key())
                && scope.engine.settings.policy.allows(Level.OBJECTS)
                && "data".equalsIgnoreCase(String.valueOf(scope.find(name))));
    if (confines) {
      throw ScriptFailure.of(
          "The attribute " + name + " has no effect; give that option to the engine", null);
    }
  }

  private static void refuseIfNear(String name) throws ScriptFailure {
    if (KEYS.contains(name)) {
      return;
    }
    Option meant = null;
    for (Option option : OPTIONS) {
      meant = Settings.isMeant(option, name) ? option : meant;
    }

    if (meant != null) {
      throw ScriptFailure.of(
          "The attribute " + name + " is not an option; is " + meant.key() + " meant?", null);
    }
  }
}
