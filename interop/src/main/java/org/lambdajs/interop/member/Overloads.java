package org.lambdajs.interop.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.access.MemberFilter;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.convert.Rank;
import org.lambdajs.interop.type.JavaType;

/** The methods of one name in one class, and the choice among them by the arguments' values. */
public final class Overloads {
  public final HostClass owner;
  public final String name;
  public final boolean isStatic;

  /** The least level at which any of them is open. */
  public final Level level;

  private final List<Invoker> invokers;
  private volatile @Nullable Map<Invoker, Overloads> singles;

  private record Candidate(CallPlan plan, int[] ranks) {}

  public Overloads(HostClass owner, String name, List<Invoker> invokers, boolean isStatic) {
    this.owner = owner;
    this.name = name;
    this.invokers = invokers;
    this.isStatic = isStatic;
    Level least = Level.ALL;
    for (Invoker invoker : invokers) {
      least = invoker.level == Level.ALL ? least : invoker.level;
    }
    this.level = least;
  }

  /** The one with the parameters of a list such as {@code int, String}; or null. */
  @Nullable Overloads named(String parameters) {
    String[] names = parameters.isBlank() ? new String[0] : parameters.split(",", -1);
    for (Invoker invoker : invokers) {
      if (invoker.hasParameters(names)) {
        Map<Invoker, Overloads> known = singles;
        if (known == null) {
          known = new ConcurrentHashMap<>();
          singles = known;
        }
        return known.computeIfAbsent(
            invoker, only -> new Overloads(owner, name, List.of(only), isStatic));
      }
    }
    return null;
  }

  /** As a function does, it ignores extra arguments, such as the index that forEach passes. */
  public Object[] withoutExtras(Object[] arguments) {
    int count = arguments.length;
    while (count > 0 && !accepts(count)) {
      count--;
    }
    return accepts(count) ? Arrays.copyOf(arguments, count) : arguments;
  }

  public boolean accepts(int count) {
    return countFor(count) > 0;
  }

  /** How many forms take so many arguments. A method with varargs can count twice. */
  private int countFor(int count) {
    int forms = 0;
    for (Invoker invoker : invokers) {
      forms += invoker.parameterClasses.length == count ? 1 : 0;
      forms += invoker.isVarArgs() && count >= invoker.parameterClasses.length - 1 ? 1 : 0;
    }
    return forms;
  }

  /** Whether the choice is the same for any values. */
  boolean isDecidedBy(int count) {
    return countFor(count) == 1;
  }

  /** Whether the choice is the same for all values of the same {@link Coercion#sortOf sorts}. */
  boolean isDecidedBySorts(@Nullable JavaType receiver, int count) {
    for (Invoker invoker : invokers) {
      CallPlan plan = invoker.plan(receiver);

      if (invoker.isVarArgs() || plan.parameters.length == count) {
        for (JavaType type : plan.parameters) {
          if ((type.raw.isArray() ? type.component() : type).scalar().isChoosy()) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Chooses, converts and calls. */
  public Object call(
      Bridge bridge, @Nullable Object target, @Nullable JavaType receiver, Object[] arguments) {
    return run(bridge, choose(bridge, receiver, arguments), target, arguments);
  }

  public Object run(Bridge bridge, CallPlan plan, @Nullable Object target, Object[] arguments) {
    return plan.resultOf(bridge, runJava(bridge, plan, target, arguments), false);
  }

  /** As {@link #call}, for a result that is plain data. */
  public Object callForPlain(Bridge bridge, Object target, Object[] arguments) {
    CallPlan plan = choose(bridge, null, arguments);
    return plan.resultOf(bridge, runJava(bridge, plan, target, arguments), true);
  }

  /** The result as Java has it. */
  public @Nullable Object runJava(
      Bridge bridge, CallPlan plan, @Nullable Object target, Object[] arguments) {
    requireOpen(bridge, plan.invoker.level);
    try {
      return plan.run(bridge, target, arguments);
    } catch (Misfit misfit) {
      throw noneAccepts(bridge.realm, arguments, "; " + misfit.getMessage());
    }
  }

  public void requireOpen(Bridge bridge, Level needed) {
    if (!bridge.policy().allows(needed)) {
      throw AccessPolicy.refusal(bridge.realm, needed, toString());
    }
    if (!isExposedBy(bridge.policy())) {
      throw bridge.realm.typeError(this + MemberFilter.REFUSAL);
    }
  }

  /** An engine with another filter may have left these in the realm. */
  public boolean isExposedBy(AccessPolicy policy) {
    if (policy.members() == null) {
      return true;
    }
    HostClass seen = owner.under(policy);
    for (int i = 0; seen != owner && i < invokers.size(); i++) {
      if (seen.unexposed.contains(invokers.get(i).member())) {
        return false;
      }
    }
    return true;
  }

  public List<Invoker> invokers() {
    return invokers;
  }

  public CallPlan choose(Bridge bridge, @Nullable JavaType receiver, Object[] arguments) {
    requireOpen(bridge, level);
    List<CallPlan> fixed = new ArrayList<>(2);
    List<CallPlan> spreading = new ArrayList<>(0);
    for (Invoker invoker : invokers) {
      int count = invoker.parameterClasses.length;
      // A null in the place of varargs is one element, and not the array.
      if (count == arguments.length
          && !(invoker.isVarArgs() && arguments[count - 1] instanceof Root)) {
        fixed.add(invoker.plan(receiver));
      }
      if (invoker.isVarArgs() && arguments.length >= count - 1) {
        spreading.add(invoker.plan(receiver).spreading());
      }
    }
    return fixed.size() + spreading.size() == 1
        ? (fixed.isEmpty() ? spreading : fixed).get(0)
        : chooseByRank(bridge, fixed, spreading, arguments);
  }

  private CallPlan chooseByRank(
      Bridge bridge, List<CallPlan> fixed, List<CallPlan> spreading, Object[] arguments) {
    for (int limit : new int[] {Rank.LAST_RESORT, Rank.FALLBACK, Rank.NONE}) {
      for (List<CallPlan> plans : List.of(fixed, spreading)) {
        List<Candidate> candidates = applicable(bridge, plans, arguments, limit);
        if (!candidates.isEmpty()) {
          CallPlan best = best(bridge.realm, candidates, arguments);
          return limit == Rank.NONE ? best.asFallback() : best;
        }
      }
    }
    throw noneAccepts(bridge.realm, arguments, faultWithin(bridge, fixed, arguments));
  }

  /** Where deep in an argument it failed to fit, for the first overload that got so far. */
  private static String faultWithin(Bridge bridge, List<CallPlan> plans, Object[] arguments) {
    for (CallPlan plan : plans) {
      for (int i = 0; i < arguments.length; i++) {
        if (Coercion.rank(bridge, arguments[i], plan.typeAt(i)) == Rank.NONE) {
          Misfit fault = Coercion.faultWithin(bridge, arguments[i], plan.typeAt(i));
          if (fault != null) {
            return "; " + fault.getMessage();
          }
        }
      }
    }
    return "";
  }

  private static List<Candidate> applicable(
      Bridge bridge, List<CallPlan> plans, Object[] arguments, int limit) {
    List<Candidate> candidates = new ArrayList<>();
    for (CallPlan plan : plans) {
      int[] ranks = new int[arguments.length];
      boolean fits = true;
      for (int i = 0; fits && i < ranks.length; i++) {
        ranks[i] = Coercion.rank(bridge, arguments[i], plan.typeAt(i));
        fits = ranks[i] < limit;
      }
      if (fits) {
        candidates.add(new Candidate(plan, ranks));
      }
    }
    return candidates;
  }

  private CallPlan best(Realm realm, List<Candidate> candidates, Object[] arguments) {
    List<CallPlan> unbeaten = new ArrayList<>();
    for (Candidate candidate : candidates) {
      boolean beaten = false;
      for (Candidate other : candidates) {
        beaten |= isAsGood(other, candidate) && !isAsGood(candidate, other);
      }
      if (!beaten) {
        unbeaten.add(candidate.plan);
      }
    }
    if (unbeaten.size() == 1) {
      return unbeaten.get(0);
    }
    List<Invoker> rivals = new ArrayList<>();
    for (CallPlan plan : unbeaten) {
      rivals.add(plan.invoker);
    }
    throw realm.typeError(
        "the call of "
            + this
            + " with "
            + describe(arguments)
            + " is ambiguous; it fits "
            + list(rivals)
            + "; name one, as in target['"
            + (name.isEmpty() ? "(...)" : list(rivals).substring(0, list(rivals).indexOf(')') + 1))
            + "'](...)");
  }

  private static boolean isAsGood(Candidate one, Candidate other) {
    for (int i = 0; i < one.ranks.length; i++) {
      if (one.ranks[i] == other.ranks[i]
          ? !other.plan.typeAt(i).raw.isAssignableFrom(one.plan.typeAt(i).raw)
          : one.ranks[i] > other.ranks[i]) {
        return false;
      }
    }
    return true;
  }

  public ThrownValue noneAccepts(Realm realm, Object[] arguments, String detail) {
    return realm.typeError(
        "no overload of "
            + this
            + " accepts "
            + describe(arguments)
            + "; it has "
            + list(invokers)
            + detail);
  }

  private static String describe(Object[] arguments) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (Object argument : arguments) {
      text.add(Coercion.typeName(argument));
    }
    return text.toString();
  }

  private static String list(List<Invoker> invokers) {
    List<String> texts = invokers.stream().map(Invoker::toString).sorted().toList();
    int last = texts.size() - 1;
    return (last == 0 ? "" : String.join(", ", texts.subList(0, last)) + " and ") + texts.get(last);
  }

  @Override
  public String toString() {
    return name.isEmpty() ? "new " + owner.name() : owner.name() + "." + name;
  }
}
