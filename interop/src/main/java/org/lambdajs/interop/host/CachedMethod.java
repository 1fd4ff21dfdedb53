package org.lambdajs.interop.host;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.DirectCall;
import org.lambdajs.engine.runtime.function.DirectMethod;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.interop.member.Overloads;

/** A Java method, as one call site knows it for the objects of one class. */
@Unscoped
final class CachedMethod extends DirectMethod {
  private final String name;
  private final MethodCalls calls;

  CachedMethod(String name, Overloads overloads, boolean portable) {
    this.name = name;
    this.calls = new MethodCalls(overloads, portable);
  }

  @Override
  public Object valueFor(Realm realm, Object self) {
    return ((HostObject) self).get(realm, name);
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
    return calls.link(count);
  }
}
