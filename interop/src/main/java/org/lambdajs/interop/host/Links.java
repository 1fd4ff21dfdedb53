package org.lambdajs.interop.host;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.convert.JavaType;
import org.lambdajs.interop.convert.Misfit;
import org.lambdajs.interop.member.Decision;
import org.lambdajs.interop.member.DirectHandles;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.member.Plan;

/** Puts the guards and the generic way around a direct call, as {@link Linkable} promises. */
final class Links {
  private static final MethodHandle TARGET = DirectHandles.find(MethodHandles.lookup(), "target");
  private static final MethodHandle READS = DirectHandles.find(MethodHandles.lookup(), "reads");
  private static final MethodHandle GET = DirectHandles.find(MethodHandles.lookup(), "get");
  private static final MethodHandle CALLS = DirectHandles.find(MethodHandles.lookup(), "calls");
  private static final MethodHandle CALL = DirectHandles.find(MethodHandles.lookup(), "call");

  /** What a receiver must be. The JVM folds the fields of a constant record. */
  record Guard(Bridge bridge, AccessPolicy policy, Class<?> type, JavaType declared) {
    boolean admits(Object self) {
      if (self instanceof HostObject host) {
        return host.target.getClass() == type
            && host.declared().equals(declared)
            && !(host instanceof HostType)
            && isOpen();
      }
      return type == String.class && Strings.isString(self) && isOpen();
    }

    boolean isOpen() {
      return bridge.policy() == policy;
    }
  }

  private Links() {}

  static @Nullable MethodHandle toGetter(Guard guard, Object key, Plan getter) {
    MethodHandle direct = DirectHandles.invocation(guard.bridge, getter, 0);
    return direct == null
        ? null
        : read(guard, key, MethodHandles.filterArguments(direct, 0, TARGET));
  }

  static MethodHandle toConstant(Guard guard, Object key, Object value) {
    MethodHandle constant = MethodHandles.constant(Object.class, value);
    return read(guard, key, MethodHandles.dropArguments(constant, 0, Object.class));
  }

  private static MethodHandle read(Guard guard, Object key, MethodHandle direct) {
    return MethodHandles.guardWithTest(
        MethodHandles.dropArguments(READS.bindTo(guard), 0, Realm.class),
        MethodHandles.dropArguments(direct, 0, Realm.class),
        MethodHandles.insertArguments(GET, 2, key));
  }

  static @Nullable MethodHandle toMethod(Bridge bridge, HostMethod method, Decision decision) {
    MethodHandle direct = DirectHandles.invocation(bridge, decision.plan, decision.count);
    if (direct == null) {
      return null;
    }
    Overloads overloads = method.overloads;
    if (!overloads.isStatic) {
      direct = MethodHandles.filterArguments(direct, 0, TARGET);
    }
    direct = MethodHandles.dropArguments(direct, 0, Realm.class, Object.class, Object.class);
    MethodHandle generic = CALL.asCollector(Object[].class, decision.count);
    // The generic way repeats the conversion, and words the error.
    // Erased, because JDK 17 remembers the last type that it caught for, which pins our loader.
    MethodType erased = generic.type().erase();
    MethodHandle retry = MethodHandles.dropArguments(generic.asType(erased), 0, Throwable.class);
    direct =
        MethodHandles.catchException(direct.asType(erased), Misfit.class, retry)
            .asType(generic.type());
    Guard guard = new Guard(bridge, bridge.policy(), overloads.owner.type, decision.declared);
    MethodHandle test =
        MethodHandles.insertArguments(
            CALLS, 0, guard, method, overloads.isStatic, "." + overloads.name);
    return MethodHandles.guardWithTest(
        MethodHandles.dropArguments(test, 0, Realm.class),
        DirectHandles.guardSorts(decision, direct, generic),
        generic);
  }

  static Object target(Object self) {
    return self instanceof HostObject host ? host.target : self.toString();
  }

  static boolean reads(Guard guard, Object base) {
    return guard.admits(base)
        && (!(base instanceof HostList) || HostList.hasUsualNames(guard.bridge.realm));
  }

  static Object get(Realm realm, Object base, Object key) {
    return Properties.get(realm, base, key);
  }

  static boolean calls(
      Guard guard,
      Object method,
      boolean isStatic,
      String suffix,
      Object text,
      Object callee,
      Object self) {
    if (isStatic) {
      return callee == method && guard.isOpen();
    }
    return guard.admits(self)
        && (callee == method || (!Calls.isCallable(callee) && text.toString().endsWith(suffix)));
  }

  static Object call(Realm realm, Object text, Object callee, Object self, Object[] arguments) {
    return Calls.callee(realm, callee, self, text).invoke(self, arguments);
  }
}
