package org.lambdajs.engine.builtins.memory;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.ref.WeakReference;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;

/** A {@code WeakRef}, and the members of its prototype. */
@Builtins(value = "WeakRef.prototype", tag = "WeakRef")
@Link(name = "constructor", to = Intrinsic.WEAK_REF)
final class WeakRefObject extends JsObject {
  private final WeakReference<Object> reference;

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
}
