package org.lambdajs.engine.builtins.date;

import static org.lambdajs.engine.runtime.value.Conversions.toNumber;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.function.CallArguments;

/** The methods of {@code Date.prototype} that change a date. */
@Builtins("Date.prototype")
final class DateSetters {
  private DateSetters() {}

  @Builtin(name = "setFullYear", length = 3)
  static double setFullYear(Realm realm, Object self, Object... values) {
    return setLocal(realm, self, DateField.YEAR, values);
  }

  @Builtin(name = "setMonth", length = 2)
  static double setMonth(Realm realm, Object self, Object... values) {
    return setLocal(realm, self, DateField.MONTH, values);
  }

  @Builtin(name = "setDate", length = 1)
  static double setDate(Realm realm, Object self, Object... values) {
    return setLocal(realm, self, DateField.DAY, values);
  }

  @Builtin(name = "setHours", length = 4)
  static double setHours(Realm realm, Object self, Object... values) {
    return setLocal(realm, self, DateField.HOUR, values);
  }

  @Builtin(name = "setMinutes", length = 3)
  static double setMinutes(Realm realm, Object self, Object... values) {
    return setLocal(realm, self, DateField.MINUTE, values);
  }

  @Builtin(name = "setSeconds", length = 2)
  static double setSeconds(Realm realm, Object self, Object... values) {
    return setLocal(realm, self, DateField.SECOND, values);
  }

  @Builtin(name = "setMilliseconds", length = 1)
  static double setMilliseconds(Realm realm, Object self, Object... values) {
    return setLocal(realm, self, DateField.MILLISECOND, values);
  }

  @Builtin(name = "setUTCFullYear", length = 3)
  static double setUtcFullYear(Realm realm, Object self, Object... values) {
    return setUtc(realm, self, DateField.YEAR, values);
  }

  @Builtin(name = "setUTCMonth", length = 2)
  static double setUtcMonth(Realm realm, Object self, Object... values) {
    return setUtc(realm, self, DateField.MONTH, values);
  }

  @Builtin(name = "setUTCDate", length = 1)
  static double setUtcDate(Realm realm, Object self, Object... values) {
    return setUtc(realm, self, DateField.DAY, values);
  }

  @Builtin(name = "setUTCHours", length = 4)
  static double setUtcHours(Realm realm, Object self, Object... values) {
    return setUtc(realm, self, DateField.HOUR, values);
  }

  @Builtin(name = "setUTCMinutes", length = 3)
  static double setUtcMinutes(Realm realm, Object self, Object... values) {
    return setUtc(realm, self, DateField.MINUTE, values);
  }

  @Builtin(name = "setUTCSeconds", length = 2)
  static double setUtcSeconds(Realm realm, Object self, Object... values) {
    return setUtc(realm, self, DateField.SECOND, values);
  }

  @Builtin(name = "setUTCMilliseconds", length = 1)
  static double setUtcMilliseconds(Realm realm, Object self, Object... values) {
    return setUtc(realm, self, DateField.MILLISECOND, values);
  }

  @Builtin(name = "setYear", length = 1)
  static double setYear(Realm realm, Object self, Object year) {
    DateObject date = DateObject.require(realm, self);
    double time = date.time();
    return replace(
        realm, date, time, true, DateField.YEAR, TimeValues.fullYear(toNumber(realm, year)));
  }

  @Builtin(name = "setTime", length = 1)
  static double setTime(Realm realm, Object self, Object time) {
    return DateObject.require(realm, self).setTime(toNumber(realm, time));
  }

  private static double setLocal(Realm realm, Object self, DateField first, Object[] values) {
    DateObject date = DateObject.require(realm, self);
    return replace(realm, date, date.time(), true, first, numbers(realm, first, values));
  }

  private static double setUtc(Realm realm, Object self, DateField first, Object[] values) {
    DateObject date = DateObject.require(realm, self);
    return replace(realm, date, date.time(), false, first, numbers(realm, first, values));
  }

  /** A setter takes its own field, and optionally the smaller ones of the day or of the time. */
  private static double[] numbers(Realm realm, DateField first, Object[] values) {
    double[] numbers = new double[Math.max(1, Math.min(values.length, first.settable))];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = toNumber(realm, CallArguments.at(values, i));
    }
    return numbers;
  }

  /** {@code time} is the date's from before its arguments were converted, which can change it. */
  private static double replace(
      Realm realm,
      DateObject date,
      double time,
      boolean local,
      DateField first,
      double... numbers) {
    if (Double.isNaN(time) && first != DateField.YEAR) {
      return time;
    }
    double base = local ? HostZone.toLocal(realm, time) : time;
    double[] fields = TimeValues.split(Double.isNaN(base) ? 0 : (long) base);
    System.arraycopy(numbers, 0, fields, first.position, numbers.length);
    double joined = TimeValues.join(fields);
    return date.setTime(local ? HostZone.toUtc(realm, joined) : joined);
  }
}
