package org.lambdajs.engine.builtins.memory;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.collection.WeakMapObject;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.JobQueue;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;

/**
 * A {@code FinalizationRegistry}, and the members of its prototype. No thread watches the
 * collector: cleanups run with the jobs of the host's next call.
 */
@Builtins(value = "FinalizationRegistry.prototype", tag = "FinalizationRegistry")
@Link(name = "constructor", to = Intrinsic.FINALIZATION_REGISTRY)
final class FinalizationRegistryObject extends JsObject {
  private final Realm owner;
  private final JsObject cleanup;

  /** Also keeps them reachable, without which the collector would not report them. */
  private final Set<Registration> active = new HashSet<>();

  private final Map<Object, Set<Registration>> byToken = new WeakHashMap<>();

  FinalizationRegistryObject(Realm owner, JsObject prototype, JsObject cleanup) {
    super(prototype);
    this.owner = owner;
    this.cleanup = cleanup;
  }

  private static FinalizationRegistryObject receiver(Realm realm, Object self) {
    if (self instanceof FinalizationRegistryObject registry) {
      return registry;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a FinalizationRegistry");
  }

  /** #sec-finalization-registry.prototype.register */
  @Builtin(name = "register", length = 2)
  static void register(Realm realm, Object self, Object target, Object heldValue, Object token) {
    FinalizationRegistryObject registry = receiver(realm, self);
    WeakMapObject.requireWeaklyHoldable(realm, target, "finalization target");
    if (target == heldValue) {
      throw realm.typeError("The held value cannot be the target, which it would keep alive");
    }
    realm.agent.chargeAllocation(token == UNDEFINED ? Footprint.BUILT_IN : 2 * Footprint.BUILT_IN);
    Set<Registration> group = null;
    if (token != UNDEFINED) {
      WeakMapObject.requireWeaklyHoldable(realm, token, "unregister token");
      group = registry.byToken.computeIfAbsent(token, unused -> new HashSet<>());
    }
    Registration registration = registry.new Registration(target, heldValue, group);
    registry.active.add(registration);
    if (group != null) {
      group.add(registration);
    }
  }

  /** #sec-finalization-registry.prototype.unregister */
  @Builtin(name = "unregister", length = 1)
  static boolean unregister(Realm realm, Object self, Object token) {
    FinalizationRegistryObject registry = receiver(realm, self);
    WeakMapObject.requireWeaklyHoldable(realm, token, "unregister token");
    Set<Registration> group = registry.byToken.remove(token);
    return group != null && registry.active.removeAll(group);
  }

  private final class Registration extends WeakReference<Object> implements JobQueue.Job {
    private final Object heldValue;

    /** The registrations with the same token, if it has one. */
    private final @Nullable Set<Registration> group;

    Registration(Object target, Object heldValue, @Nullable Set<Registration> group) {
      super(target, owner.agent.jobs().collected());
      this.heldValue = heldValue;
      this.group = group;
    }

    @Override
    public void run() {
      if (!active.remove(this)) {
        return;
      }
      if (group != null) {
        group.remove(this);
      }
      try {
        cleanup.call(UNDEFINED, heldValue);
      } catch (ThrownValue | StackOverflowError failure) {
        owner.agent.host.reportUnhandledRejection(owner, PromiseObject.reasonFor(owner, failure));
      }
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    if (!active.isEmpty()) {
      throw capture.refusal("a FinalizationRegistry that watches an object");
    }
    Ref<JsObject> callback = capture.via("callback").need(cleanup);
    return Recipe.of(
        copy -> new FinalizationRegistryObject(copy.realm, copy.anyPrototype(), callback.in(copy)));
  }
}
