package org.lambdajs.engine.builtins.intl.displaynames;

import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;

/** {@code Intl.DisplayNames.prototype}. */
@Builtins(value = "Intl.DisplayNames.prototype", tag = DisplayNamesConstructor.NAME)
@Link(name = "constructor", to = Intrinsic.DISPLAY_NAMES)
final class DisplayNamesPrototype {
  private DisplayNamesPrototype() {}

  @Builtin(name = "resolvedOptions", length = 0)
  static Object resolvedOptions(Realm realm, Object self) {
    return settings(realm, self).resolvedOptions(realm);
  }

  @Builtin(name = "of", length = 1)
  static Object of(Realm realm, Object self, Object code) {
    return settings(realm, self).of(realm, code);
  }

  private static Naming settings(Realm realm, Object self) {
    return IntlObject.settingsOf(realm, self, Naming.class, DisplayNamesConstructor.NAME);
  }
}
