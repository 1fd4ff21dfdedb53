package org.lambdajs.interop.host;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.function.DirectCall;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.member.CallPlan;
import org.lambdajs.interop.member.OverloadChoice;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.type.JavaType;

/** Calls the Java methods of one name, and remembers which the last call chose. */
@Unscoped
final class MethodCalls {
  final Overloads overloads;

  /** Whether all realms share it, so that it may remember only classes that outlive the engine. */
  private final boolean portable;

  private volatile @Nullable OverloadChoice last;

  MethodCalls(Overloads overloads, boolean portable) {
    this.overloads = overloads;
    this.portable = portable;
  }

  Object call(
      Bridge bridge, @Nullable HostObject self, @Nullable Object target, Object[] arguments) {
    JavaType declared = self == null ? JavaType.OBJECT : self.declared();
    OverloadChoice known = last;
    CallPlan plan;
    if (known != null && known.holdsFor(declared, arguments)) {
      plan = known.plan;
    } else {
      JavaType receiver = self == null ? null : self.genericType();
      plan = overloads.choose(bridge, receiver, arguments);
      OverloadChoice made = OverloadChoice.of(overloads, plan, declared, receiver, arguments);
      last = made == null || (portable && !made.outlivesEngine()) ? null : made;
    }
    return overloads.run(bridge, plan, target, arguments);
  }

  @Nullable DirectCall link(int count) {
    OverloadChoice decision = decisionFor(count);
    return decision == null ? null : Links.toMember(decision, decision.plan.invoker.level);
  }

  /** The last call's decision, if it had so many arguments. */
  @Nullable OverloadChoice decisionFor(int count) {
    OverloadChoice known = last;
    return known != null && known.count == count ? known : null;
  }
}
