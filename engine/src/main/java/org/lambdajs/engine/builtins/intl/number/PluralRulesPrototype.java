package org.lambdajs.engine.builtins.intl.number;

import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;

/** {@code Intl.PluralRules.prototype}. */
@Builtins(value = "Intl.PluralRules.prototype", tag = PluralRulesConstructor.NAME)
@Link(name = "constructor", to = Intrinsic.PLURAL_RULES)
final class PluralRulesPrototype {
  private PluralRulesPrototype() {}

  @Builtin(name = "resolvedOptions", length = 0)
  static Object resolvedOptions(Realm realm, Object self) {
    return settings(realm, self).resolvedOptions(realm);
  }

  @Builtin(name = "select", length = 1)
  static Object select(Realm realm, Object self, Object value) {
    return settings(realm, self).select(realm, value);
  }

  @Builtin(name = "selectRange", length = 2)
  static Object selectRange(Realm realm, Object self, Object start, Object end) {
    return settings(realm, self).selectRange(realm, start, end);
  }

  private static PluralStyle settings(Realm realm, Object self) {
    return IntlObject.settingsOf(realm, self, PluralStyle.class, PluralRulesConstructor.NAME);
  }
}
