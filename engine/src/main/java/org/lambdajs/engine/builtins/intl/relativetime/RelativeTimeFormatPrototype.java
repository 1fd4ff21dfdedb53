package org.lambdajs.engine.builtins.intl.relativetime;

import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.builtins.intl.service.Part;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;

/** {@code Intl.RelativeTimeFormat.prototype}. */
@Builtins(value = "Intl.RelativeTimeFormat.prototype", tag = RelativeTimeFormatConstructor.NAME)
@Link(name = "constructor", to = Intrinsic.RELATIVE_TIME_FORMAT)
final class RelativeTimeFormatPrototype {
  private RelativeTimeFormatPrototype() {}

  @Builtin(name = "resolvedOptions", length = 0)
  static Object resolvedOptions(Realm realm, Object self) {
    return settings(realm, self).resolvedOptions(realm);
  }

  @Builtin(name = "format", length = 2)
  static Object format(Realm realm, Object self, Object value, Object unit) {
    return Part.join(realm, settings(realm, self).parts(realm, value, unit));
  }

  @Builtin(name = "formatToParts", length = 2)
  static Object formatToParts(Realm realm, Object self, Object value, Object unit) {
    return Part.toArray(realm, settings(realm, self).parts(realm, value, unit), "unit");
  }

  private static RelativeTimeStyle settings(Realm realm, Object self) {
    return IntlObject.settingsOf(
        realm, self, RelativeTimeStyle.class, RelativeTimeFormatConstructor.NAME);
  }
}
