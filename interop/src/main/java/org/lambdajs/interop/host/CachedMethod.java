package org.lambdajs.interop.host;

import org.lambdajs.interop.member.Decision;
import org.lambdajs.engine.runtime.function.DirectCall;
import org.lambdajs.engine.runtime.function.DirectMethod;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.engine.runtime.Realm;

/** A Java method, as one call site knows it for the objects of one class. */
final class CachedMethod extends DirectMethod {
  private final MethodCalls calls;

  CachedMethod(Overloads overloads, boolean portable) {
    calls = new MethodCalls(overloads, portable);
  }

  @Override
  public Object valueFor(Realm realm, Object self) {
    return ((HostObject) self).get(realm, calls.overloads.name);
  }

  @Override
  public Object call(Realm realm, Object self, Object text, Object[] arguments) {
    HostObject host = (HostObject) self;
    return host.shows(calls.overloads.level)
        ? calls.call(host.bridge, host, host.target, arguments)
        : super.call(realm, self, text, arguments);
  }

  @Override
  public @Nullable DirectCall link(int count) {
    Decision decision = calls.decisionFor(count);
    return decision == null ? null : Links.toMember(decision, decision.plan.invoker.level);
  }
}
