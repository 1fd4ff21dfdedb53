package org.lambdajs.interop.host;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.DirectCall;
import org.lambdajs.engine.runtime.function.Linkable;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.member.DirectHandles;
import org.lambdajs.interop.member.OverloadChoice;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.type.JavaType;

/** Puts the guards around a direct call of Java. */
final class Links {
  private static final MethodHandle TARGET = DirectHandles.find(MethodHandles.lookup(), "target");
  private static final MethodHandle BRIDGE = DirectHandles.find(MethodHandles.lookup(), "bridge");
  private static final MethodHandle SHOWS = DirectHandles.find(MethodHandles.lookup(), "shows");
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

  /** For receivers whose shape, and so whose class, the caller has checked. */
  static @Nullable DirectCall toMember(OverloadChoice decision, Level level) {
    MethodHandle direct = DirectHandles.invocation(decision);
    if (direct == null) {
      return null;
    }
    int[] order = new int[decision.count + 2];
    Arrays.setAll(order, i -> Math.max(i - 1, 0));
    MethodHandle call =
        MethodHandles.permuteArguments(
            MethodHandles.filterArguments(direct, 0, BRIDGE, TARGET),
            direct.type().dropParameterTypes(0, 1),
            order);
    List<Class<?>> arguments = Collections.nCopies(decision.count, Object.class);
    MethodHandle shows = MethodHandles.insertArguments(SHOWS, 0, level, decision.declared);
    MethodHandle test = MethodHandles.dropArguments(shows, 1, arguments);
    MethodHandle never =
        MethodHandles.dropArguments(
            MethodHandles.constant(boolean.class, false), 0, test.type().parameterList());
    return new DirectCall(DirectHandles.guardSorts(decision, test, never), call);
  }

  /** As {@link Linkable} promises. */
  static @Nullable MethodHandle toMethod(
      Bridge bridge, HostMethod method, OverloadChoice decision) {
    MethodHandle direct = DirectHandles.invocation(decision);
    if (direct == null) {
      return null;
    }
    Overloads overloads = requireNonNull(decision.overloads);
    direct = DirectHandles.boxed(direct).bindTo(bridge);
    if (!overloads.isStatic) {
      direct = MethodHandles.filterArguments(direct, 0, TARGET);
    }
    direct = MethodHandles.dropArguments(direct, 0, Realm.class, Object.class, Object.class);
    MethodHandle generic = CALL.asCollector(Object[].class, decision.count);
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

  static Object bridge(Object self) {
    return ((HostObject) self).bridge;
  }

  static boolean shows(Level level, JavaType declared, Object self) {
    HostObject host = (HostObject) self;
    return host.shows(level) && (host.declared() == declared || declared.equals(host.declared()));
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
