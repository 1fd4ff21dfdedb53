package org.lambdajs.engine.builtins.memory;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;

/** A {@code WeakRef}, and the members of its prototype. */
@Builtins(value = "WeakRef.prototype", tag = "WeakRef")
@Link(name = "constructor", to = Intrinsic.WEAK_REF)
final class WeakRefObject extends JsObject {
  private WeakReference<Object> reference;

  WeakRefObject(JsObject prototype, Object target) {
    super(prototype);
    this.reference = new WeakReference<>(target);
  }

  /** #sec-weak-ref.prototype.deref */
  @Builtin(name = "deref", length = 0)
  static Object deref(Realm realm, Object self) {
    if (!(self instanceof WeakRefObject ref)) {
      throw realm.typeError(Descriptions.of(self) + " is not a WeakRef");
    }
    Object target = ref.reference.get();
    if (target == null) {
      return UNDEFINED;
    }
    realm.agent.jobs().keepAlive(target);
    return target;
  }

  @Override
  public Recipe recipe(Capture capture) {
    Object target = reference.get();
    List<Object> held = new ArrayList<>();
    if (target != null) {
      capture.onceReached(target, () -> held.add(capture.item(target)));
    }
    return Recipe.of(
        copy -> new WeakRefObject(copy.anyPrototype(), UNDEFINED),
        (ref, copy) ->
            ref.reference = new WeakReference<>(held.isEmpty() ? null : copy.item(held.get(0))));
  }
}
