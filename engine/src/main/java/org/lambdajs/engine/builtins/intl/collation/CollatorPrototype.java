package org.lambdajs.engine.builtins.intl.collation;

import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;

/** {@code Intl.Collator.prototype}. */
@Builtins(value = "Intl.Collator.prototype", tag = CollatorConstructor.NAME)
@Link(name = "constructor", to = Intrinsic.COLLATOR)
final class CollatorPrototype {
  private CollatorPrototype() {}

  @Builtin(name = "resolvedOptions", length = 0)
  static Object resolvedOptions(Realm realm, Object self) {
    return settings(realm, self).resolvedOptions(realm);
  }

  @Getter("compare")
  static Object compare(Realm realm, Object self) {
    settings(realm, self);
    return ((IntlObject) self).boundMethod(realm, 2);
  }

  private static Collation settings(Realm realm, Object self) {
    return IntlObject.settingsOf(realm, self, Collation.class, CollatorConstructor.NAME);
  }
}
