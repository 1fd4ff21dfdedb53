package org.lambdajs.interop.host;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.DirectCall;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.member.OverloadChoice;

/** A Java getter or field, as one site knows it for the objects of one class and declared type. */
@Unscoped
final class CachedGetter extends DirectMember {
  private final String name;
  private final Level level;
  private final OverloadChoice decision;

  CachedGetter(String name, Level level, OverloadChoice decision) {
    this.name = name;
    this.level = level;
    this.decision = decision;
  }

  @Override
  public Object valueFor(Realm realm, Object self) {
    HostObject host = (HostObject) self;
    return host.shows(level) && host.declared().equals(decision.declared)
        ? decision.plan.read(host.bridge, host.target)
        : host.get(realm, name);
  }

  @Override
  public @Nullable DirectCall link(int count) {
    return Links.toMember(decision, level);
  }
}
