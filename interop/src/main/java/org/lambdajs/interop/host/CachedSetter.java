package org.lambdajs.interop.host;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.DirectCall;
import org.lambdajs.engine.runtime.function.DirectMethod;
import org.lambdajs.engine.runtime.heap.Unscoped;
import org.lambdajs.interop.member.Overloads;

/** A Java setter or field, as one assignment knows it for the objects of one class. */
@Unscoped
final class CachedSetter extends DirectMethod {
  private final String name;
  private final MethodCalls calls;

  CachedSetter(String name, Overloads setter, boolean portable) {
    this.name = name;
    this.calls = new MethodCalls(setter, portable);
  }

  @Override
  public Object valueFor(Realm realm, Object self) {
    return ((HostObject) self).get(realm, name);
  }

  @Override
  public Object call(Realm realm, Object self, Object text, Object[] arguments) {
    HostObject host = (HostObject) self;
    if (!host.hasCurrentShape()) {
      host.assign(realm, name, arguments[0]);
      return UNDEFINED;
    }
    return calls.call(host.bridge, host, host.target, arguments);
  }

  @Override
  public @Nullable DirectCall link(int count) {
    return calls.link(count);
  }
}
