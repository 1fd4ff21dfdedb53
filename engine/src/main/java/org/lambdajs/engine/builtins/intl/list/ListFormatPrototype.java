package org.lambdajs.engine.builtins.intl.list;

import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.builtins.intl.service.Part;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;

/** {@code Intl.ListFormat.prototype}. */
@Builtins(value = "Intl.ListFormat.prototype", tag = ListFormatConstructor.NAME)
@Link(name = "constructor", to = Intrinsic.LIST_FORMAT)
final class ListFormatPrototype {
  private ListFormatPrototype() {}

  @Builtin(name = "resolvedOptions", length = 0)
  static Object resolvedOptions(Realm realm, Object self) {
    return settings(realm, self).resolvedOptions(realm);
  }

  @Builtin(name = "format", length = 1)
  static Object format(Realm realm, Object self, Object list) {
    return Part.join(realm, settings(realm, self).parts(realm, list));
  }

  @Builtin(name = "formatToParts", length = 1)
  static Object formatToParts(Realm realm, Object self, Object list) {
    return Part.toArray(realm, settings(realm, self).parts(realm, list), "unit");
  }

  private static ListStyle settings(Realm realm, Object self) {
    return IntlObject.settingsOf(realm, self, ListStyle.class, ListFormatConstructor.NAME);
  }
}
