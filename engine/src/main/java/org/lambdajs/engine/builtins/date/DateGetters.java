package org.lambdajs.engine.builtins.date;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;

/** The methods of {@code Date.prototype} that read one field. */
@Builtins("Date.prototype")
final class DateGetters {
  private DateGetters() {}

  @Builtin(name = "getFullYear", length = 0)
  static double getFullYear(Realm realm, Object self) {
    return local(realm, self, DateField.YEAR);
  }

  @Builtin(name = "getMonth", length = 0)
  static double getMonth(Realm realm, Object self) {
    return local(realm, self, DateField.MONTH);
  }

  @Builtin(name = "getDate", length = 0)
  static double getDate(Realm realm, Object self) {
    return local(realm, self, DateField.DAY);
  }

  @Builtin(name = "getDay", length = 0)
  static double getDay(Realm realm, Object self) {
    return local(realm, self, DateField.WEEKDAY);
  }

  @Builtin(name = "getHours", length = 0)
  static double getHours(Realm realm, Object self) {
    return local(realm, self, DateField.HOUR);
  }

  @Builtin(name = "getMinutes", length = 0)
  static double getMinutes(Realm realm, Object self) {
    return local(realm, self, DateField.MINUTE);
  }

  @Builtin(name = "getSeconds", length = 0)
  static double getSeconds(Realm realm, Object self) {
    return local(realm, self, DateField.SECOND);
  }

  @Builtin(name = "getMilliseconds", length = 0)
  static double getMilliseconds(Realm realm, Object self) {
    return local(realm, self, DateField.MILLISECOND);
  }

  @Builtin(name = "getUTCFullYear", length = 0)
  static double getUtcFullYear(Realm realm, Object self) {
    return utc(realm, self, DateField.YEAR);
  }

  @Builtin(name = "getUTCMonth", length = 0)
  static double getUtcMonth(Realm realm, Object self) {
    return utc(realm, self, DateField.MONTH);
  }

  @Builtin(name = "getUTCDate", length = 0)
  static double getUtcDate(Realm realm, Object self) {
    return utc(realm, self, DateField.DAY);
  }

  @Builtin(name = "getUTCDay", length = 0)
  static double getUtcDay(Realm realm, Object self) {
    return utc(realm, self, DateField.WEEKDAY);
  }

  @Builtin(name = "getUTCHours", length = 0)
  static double getUtcHours(Realm realm, Object self) {
    return utc(realm, self, DateField.HOUR);
  }

  @Builtin(name = "getUTCMinutes", length = 0)
  static double getUtcMinutes(Realm realm, Object self) {
    return utc(realm, self, DateField.MINUTE);
  }

  @Builtin(name = "getUTCSeconds", length = 0)
  static double getUtcSeconds(Realm realm, Object self) {
    return utc(realm, self, DateField.SECOND);
  }

  @Builtin(name = "getUTCMilliseconds", length = 0)
  static double getUtcMilliseconds(Realm realm, Object self) {
    return utc(realm, self, DateField.MILLISECOND);
  }

  @Builtin(name = "getYear", length = 0)
  static double getYear(Realm realm, Object self) {
    return getFullYear(realm, self) - TimeValues.SHORT_YEAR_BASE;
  }

  @Builtin(name = "getTime", length = 0)
  static double getTime(Realm realm, Object self) {
    return DateObject.require(realm, self).time();
  }

  @Builtin(name = "getTimezoneOffset", length = 0)
  static double getTimezoneOffset(Realm realm, Object self) {
    double time = getTime(realm, self);
    return (time - HostZone.toLocal(realm, time)) / TimeValues.MINUTE;
  }

  private static double local(Realm realm, Object self, DateField field) {
    return field(HostZone.toLocal(realm, getTime(realm, self)), field);
  }

  private static double utc(Realm realm, Object self, DateField field) {
    return field(getTime(realm, self), field);
  }

  private static double field(double time, DateField field) {
    return Double.isNaN(time) ? time : field.of((long) time);
  }
}
