package org.lambdajs.interop.host;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.function.DirectCall;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.convert.JavaType;
import org.lambdajs.interop.member.Decision;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.member.Plan;

/** Calls the Java methods of one name, and remembers which the last call chose. */
final class MethodCalls {
  final Overloads overloads;

  /** Whether all realms share it, so that it may remember only classes that outlive the engine. */
  private final boolean portable;

  private volatile @Nullable Decision last;

  MethodCalls(Overloads overloads, boolean portable) {
    this.overloads = overloads;
    this.portable = portable;
  }

  Object call(
      Bridge bridge, @Nullable HostObject self, @Nullable Object target, Object[] arguments) {
    JavaType declared = self == null ? JavaType.OBJECT : self.declared();
    Decision known = last;
    Plan plan;
    if (known != null && known.holdsFor(declared, arguments)) {
      plan = known.plan;
    } else {
      JavaType receiver = self == null ? null : self.genericType();
      plan = overloads.choose(bridge, receiver, arguments);
      Decision made = Decision.of(overloads, plan, declared, receiver, arguments);
      last = made == null || (portable && !made.outlivesEngine()) ? null : made;
    }
    return overloads.run(bridge, plan, target, arguments);
  }

  @Nullable DirectCall link(int count) {
    Decision decision = decisionFor(count);
    return decision == null ? null : Links.toMember(decision, decision.plan.invoker.level);
  }

  /** The last call's decision, if it had so many arguments. */
  @Nullable Decision decisionFor(int count) {
    Decision known = last;
    return known != null && known.count == count ? known : null;
  }
}
