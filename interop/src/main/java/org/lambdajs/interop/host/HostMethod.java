package org.lambdajs.interop.host;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.Linkable;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.access.AccessPolicy;
import org.lambdajs.interop.member.ClassMembers;
import org.lambdajs.interop.member.HostClass;
import org.lambdajs.interop.member.OverloadChoice;
import org.lambdajs.interop.member.Overloads;

/** The Java methods of one name, as a function of one realm. */
public final class HostMethod extends NativeFunction implements Linkable {
  private final Overloads overloads;
  private final Bridge bridge;

  /** It names the host's classes, so it lives here and not in the shared tables. */
  private final MethodCalls calls;

  private @Nullable AccessPolicy checkedUnder;

  private HostMethod(Bridge bridge, Overloads overloads) {
    super(bridge.realm, overloads.name, 0);
    this.bridge = bridge;
    this.overloads = overloads;
    this.calls = new MethodCalls(overloads, false);
  }

  static HostMethod of(Bridge bridge, Overloads overloads) {
    if (bridge.realm.state(overloads) instanceof HostMethod known) {
      return known;
    }
    HostMethod method = new HostMethod(bridge, overloads);
    bridge.realm.setState(overloads, method);
    return method;
  }

  /** The method of a name, open or not, so that a closed one can say why it is. */
  public static @Nullable HostMethod find(Bridge bridge, Object receiver, String name) {
    Object target = targetOf(receiver);
    if (target == null) {
      return null;
    }
    HostObject host = HostObject.behind(receiver);
    ClassMembers members =
        host != null
            ? host.members()
            : HostClass.of(target.getClass(), bridge.policy()).instanceMembers();
    Overloads overloads = members.method(name);
    if (overloads == null) {
      members.hidden().refuseCalling(bridge.realm, name);
    }
    return overloads == null ? null : of(bridge, overloads);
  }

  private static @Nullable Object targetOf(Object self) {
    if (self instanceof JavaObject host) {
      return host.target;
    }
    Object box = Primitives.boxOf(self);
    if (box != null) {
      return box;
    }
    return Strings.isString(self) ? self.toString() : JavaExceptions.behind(self);
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    if (overloads.isStatic) {
      if (checkedUnder != bridge.policy()) {
        // Another engine may have left this function in the realm.
        bridge.policy().requireClass(realm, overloads.owner.type);
        checkedUnder = bridge.policy();
      }
      return calls.call(bridge, null, null, arguments);
    }
    Object target = targetOf(self);
    if (target != null && target.getClass() == overloads.owner.type) {
      return calls.call(bridge, HostObject.behind(self), target, arguments);
    }
    HostMethod own = self instanceof HostType ? null : find(bridge, self, overloads.name);
    if (own == null) {
      throw realm.typeError(
          overloads + " was called without its object; use bind, or wrap the call in an arrow");
    }
    return own.invoke(self, arguments);
  }

  @Override
  public boolean isConstructor() {
    return overloads.name.equals(ClassMembers.CONSTRUCTORS);
  }

  @Override
  public JsObject instantiate(JsObject newTarget, Object[] arguments) {
    return Conversions.toObject(realm, invoke(UNDEFINED, arguments));
  }

  @Override
  public @Nullable MethodHandle linkCall(int count) {
    OverloadChoice known = calls.decisionFor(count);
    if (known == null
        || !overloads.isExposedBy(bridge.policy())
        || !bridge.policy().allows(known.plan.invoker.level)
        || (overloads.isStatic && checkedUnder != bridge.policy())) {
      return null;
    }
    return Links.toMethod(bridge, this, known);
  }

  @Override
  public Recipe recipe(Capture capture) {
    Overloads shared = overloads;
    return Recipe.of(copy -> new HostMethod(Bridge.of(copy), shared));
  }
}
