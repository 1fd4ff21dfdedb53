package org.lambdajs.engine.builtins.intl.displaynames;

import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.builtins.intl.service.LocaleLists;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.object.JsObject;

/** {@code Intl.DisplayNames}. */
@Builtins("Intl.DisplayNames")
final class DisplayNamesConstructor {
  static final String NAME = "Intl.DisplayNames";

  private DisplayNamesConstructor() {}

  @Constructor(length = 2, prototype = Intrinsic.DISPLAY_NAMES_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object locales, Object options) {
    JsObject prototype =
        IntlObject.prototypeFor(realm, newTarget, NAME, Intrinsic.DISPLAY_NAMES_PROTOTYPE);
    return new IntlObject(realm, prototype, Naming.SERVICE.get(realm, locales, options));
  }

  @Builtin(name = "supportedLocalesOf", length = 1)
  static Object supportedLocalesOf(Realm realm, Object self, Object locales, Object options) {
    return LocaleLists.supported(realm, locales, options);
  }
}
