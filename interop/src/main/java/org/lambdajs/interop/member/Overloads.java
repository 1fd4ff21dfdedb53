package org.lambdajs.interop.member;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.convert.Coercion;
import org.lambdajs.interop.convert.JavaType;
import org.lambdajs.interop.convert.Misfit;
import org.lambdajs.interop.convert.Rank;

/** The methods of one name in one class, and the choice among them by the arguments' values. */
public final class Overloads {
  public final HostClass owner;
  public final String name;
  public final boolean isStatic;

  /** The least level at which any of them is open. */
  public final Level level;

  private final List<Invoker> invokers;
  private volatile @Nullable Map<Invoker, Overloads> singles;

  private record Candidate(Plan plan, int[] ranks) {}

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
  boolean isDecidedBy(@Nullable JavaType receiver, int count) {
    return countFor(count) == 1 && !looksUp(receiver);
  }

  /** Whether the choice is the same for all values of the same {@link Coercion#sortOf sorts}. */
  boolean isDecidedBySorts(@Nullable JavaType receiver, int count) {
    for (Invoker invoker : invokers) {
      Plan plan = invoker.plan(receiver);
      JavaType sought = receiver == null ? null : invoker.soughtType(receiver);
      if (sought != null && Coercion.isChoosy(sought)) {
        return false;
      }
      if (invoker.isVarArgs() || plan.parameters.length == count) {
        for (JavaType type : plan.parameters) {
          if (Coercion.isChoosy(type.raw.isArray() ? type.component() : type)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean looksUp(@Nullable JavaType receiver) {
    for (Invoker invoker : invokers) {
      if (receiver != null && invoker.soughtType(receiver) != null) {
        return true;
      }
    }
    return false;
  }

  /** Chooses, converts and calls. */
  public Object call(
      Bridge bridge, @Nullable Object target, @Nullable JavaType receiver, Object[] arguments) {
    return run(bridge, choose(bridge, receiver, arguments), target, arguments);
  }

  public Object run(Bridge bridge, Plan plan, @Nullable Object target, Object[] arguments) {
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
  }

  public Plan choose(Bridge bridge, @Nullable JavaType receiver, Object[] arguments) {
    requireOpen(bridge, level);
    List<Plan> fixed = new ArrayList<>(2);
    List<Plan> spreading = new ArrayList<>(0);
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
    Plan chosen =
        fixed.size() + spreading.size() == 1
            ? (fixed.isEmpty() ? spreading : fixed).get(0)
            : chooseByRank(bridge, fixed, spreading, arguments);
    JavaType sought = receiver == null ? null : chosen.invoker.soughtType(receiver);
    return sought != null && Coercion.rank(bridge, arguments[0], sought) != Rank.NONE
        ? chosen.withFirstParameter(sought)
        : chosen;
  }

  private Plan chooseByRank(
      Bridge bridge, List<Plan> fixed, List<Plan> spreading, Object[] arguments) {
    for (int limit : new int[] {Rank.LAST_RESORT, Rank.NONE}) {
      for (List<Plan> plans : List.of(fixed, spreading)) {
        List<Candidate> candidates = applicable(bridge, plans, arguments, limit);
        if (!candidates.isEmpty()) {
          return best(bridge.realm, candidates, arguments);
        }
      }
    }
    throw noneAccepts(bridge.realm, arguments, "");
  }

  private static List<Candidate> applicable(
      Bridge bridge, List<Plan> plans, Object[] arguments, int limit) {
    List<Candidate> candidates = new ArrayList<>();
    for (Plan plan : plans) {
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

  private Plan best(Realm realm, List<Candidate> candidates, Object[] arguments) {
    List<Plan> unbeaten = new ArrayList<>();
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
    for (Plan plan : unbeaten) {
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
