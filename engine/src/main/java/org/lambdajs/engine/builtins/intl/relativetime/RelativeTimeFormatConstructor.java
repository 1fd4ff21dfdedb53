package org.lambdajs.engine.builtins.intl.relativetime;

import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.builtins.intl.service.LocaleLists;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.object.JsObject;

/** {@code Intl.RelativeTimeFormat}. */
@Builtins("Intl.RelativeTimeFormat")
final class RelativeTimeFormatConstructor {
  static final String NAME = "Intl.RelativeTimeFormat";

  private RelativeTimeFormatConstructor() {}

  @Constructor(length = 0, prototype = Intrinsic.RELATIVE_TIME_FORMAT_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object locales, Object options) {
    JsObject prototype =
        IntlObject.prototypeFor(realm, newTarget, NAME, Intrinsic.RELATIVE_TIME_FORMAT_PROTOTYPE);
    return new IntlObject(realm, prototype, RelativeTimeStyle.SERVICE.get(realm, locales, options));
  }

  @Builtin(name = "supportedLocalesOf", length = 1)
  static Object supportedLocalesOf(Realm realm, Object self, Object locales, Object options) {
    return LocaleLists.supported(realm, locales, options);
  }
}
