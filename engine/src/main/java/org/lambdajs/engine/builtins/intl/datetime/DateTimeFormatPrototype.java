package org.lambdajs.engine.builtins.intl.datetime;

import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.builtins.intl.service.LegacyConstructor;
import org.lambdajs.engine.builtins.intl.service.Part;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;

/** {@code Intl.DateTimeFormat.prototype}. */
@Builtins(value = "Intl.DateTimeFormat.prototype", tag = DateTimeFormatConstructor.NAME)
@Link(name = "constructor", to = Intrinsic.DATE_TIME_FORMAT)
final class DateTimeFormatPrototype {
  private DateTimeFormatPrototype() {}

  @Builtin(name = "resolvedOptions", length = 0)
  static Object resolvedOptions(Realm realm, Object self) {
    return settings(realm, unwrap(realm, self)).resolvedOptions(realm);
  }

  @Getter("format")
  static Object format(Realm realm, Object self) {
    Object formatter = unwrap(realm, self);
    settings(realm, formatter);
    return ((IntlObject) formatter).boundMethod(realm, 1);
  }

  @Builtin(name = "formatToParts", length = 1)
  static Object formatToParts(Realm realm, Object self, Object value) {
    return Part.toArray(realm, settings(realm, self).parts(realm, value), "source");
  }

  @Builtin(name = "formatRange", length = 2)
  static Object formatRange(Realm realm, Object self, Object start, Object end) {
    return Part.join(realm, settings(realm, self).rangeParts(realm, start, end));
  }

  @Builtin(name = "formatRangeToParts", length = 2)
  static Object formatRangeToParts(Realm realm, Object self, Object start, Object end) {
    return Part.toArray(realm, settings(realm, self).rangeParts(realm, start, end), "source");
  }

  private static Object unwrap(Realm realm, Object self) {
    return LegacyConstructor.unwrap(realm, self, DateStyle.class, Intrinsic.DATE_TIME_FORMAT);
  }

  private static DateStyle settings(Realm realm, Object self) {
    return IntlObject.settingsOf(realm, self, DateStyle.class, DateTimeFormatConstructor.NAME);
  }
}
