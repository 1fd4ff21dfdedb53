package org.lambdajs.engine.builtins.intl.duration;

import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.builtins.intl.service.Part;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;

/** {@code Intl.DurationFormat.prototype}. */
@Builtins(value = "Intl.DurationFormat.prototype", tag = DurationFormatConstructor.NAME)
@Link(name = "constructor", to = Intrinsic.DURATION_FORMAT)
final class DurationFormatPrototype {
  private DurationFormatPrototype() {}

  @Builtin(name = "resolvedOptions", length = 0)
  static Object resolvedOptions(Realm realm, Object self) {
    return settings(realm, self).resolvedOptions(realm);
  }

  @Builtin(name = "format", length = 1)
  static Object format(Realm realm, Object self, Object duration) {
    return Part.join(realm, settings(realm, self).parts(realm, duration));
  }

  @Builtin(name = "formatToParts", length = 1)
  static Object formatToParts(Realm realm, Object self, Object duration) {
    return Part.toArray(realm, settings(realm, self).parts(realm, duration), "unit");
  }

  private static DurationStyle settings(Realm realm, Object self) {
    return IntlObject.settingsOf(realm, self, DurationStyle.class, DurationFormatConstructor.NAME);
  }
}
