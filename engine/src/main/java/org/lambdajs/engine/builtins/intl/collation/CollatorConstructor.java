package org.lambdajs.engine.builtins.intl.collation;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.builtins.intl.service.LocaleLists;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.object.JsObject;

/** {@code Intl.Collator}. */
@Builtins("Intl.Collator")
final class CollatorConstructor {
  static final String NAME = "Intl.Collator";

  private CollatorConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.COLLATOR_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object locales, Object options) {
    Object target = newTarget == UNDEFINED ? realm.intrinsic(Intrinsic.COLLATOR) : newTarget;
    JsObject prototype = IntlObject.prototypeFor(realm, target, NAME, Intrinsic.COLLATOR_PROTOTYPE);
    return new IntlObject(realm, prototype, Collation.SERVICE.get(realm, locales, options));
  }

  @Builtin(name = "supportedLocalesOf", length = 1)
  static Object supportedLocalesOf(Realm realm, Object self, Object locales, Object options) {
    return LocaleLists.supported(realm, locales, options);
  }
}
