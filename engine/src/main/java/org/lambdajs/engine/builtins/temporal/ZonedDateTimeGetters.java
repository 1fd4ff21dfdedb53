package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.builtins.temporal.ZonedDateTimePrototype.require;

import org.lambdajs.engine.builtins.temporal.format.IsoText;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.InstantValue;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.value.Strings;

/** The fields of a {@code Temporal.ZonedDateTime}. */
@Builtins("Temporal.ZonedDateTime.prototype")
final class ZonedDateTimeGetters {
  private ZonedDateTimeGetters() {}

  @Getter("calendarId")
  static Object calendarId(Realm realm, Object self) {
    return require(realm, self).calendar().id;
  }

  @Getter("era")
  static Object era(Realm realm, Object self) {
    return require(realm, self).era();
  }

  @Getter("eraYear")
  static Object eraYear(Realm realm, Object self) {
    return require(realm, self).eraYear();
  }

  @Getter("year")
  static int year(Realm realm, Object self) {
    return require(realm, self).year();
  }

  @Getter("month")
  static int month(Realm realm, Object self) {
    return require(realm, self).month();
  }

  @Getter("monthCode")
  static Object monthCode(Realm realm, Object self) {
    return require(realm, self).monthCode();
  }

  @Getter("day")
  static int day(Realm realm, Object self) {
    return require(realm, self).day();
  }

  @Getter("dayOfWeek")
  static int dayOfWeek(Realm realm, Object self) {
    return require(realm, self).dayOfWeek();
  }

  @Getter("dayOfYear")
  static int dayOfYear(Realm realm, Object self) {
    return require(realm, self).dayOfYear();
  }

  @Getter("weekOfYear")
  static Object weekOfYear(Realm realm, Object self) {
    return require(realm, self).weekOfYear();
  }

  @Getter("yearOfWeek")
  static Object yearOfWeek(Realm realm, Object self) {
    return require(realm, self).yearOfWeek();
  }

  @Getter("daysInWeek")
  static int daysInWeek(Realm realm, Object self) {
    return require(realm, self).daysInWeek();
  }

  @Getter("daysInMonth")
  static int daysInMonth(Realm realm, Object self) {
    return require(realm, self).daysInMonth();
  }

  @Getter("daysInYear")
  static int daysInYear(Realm realm, Object self) {
    return require(realm, self).daysInYear();
  }

  @Getter("monthsInYear")
  static int monthsInYear(Realm realm, Object self) {
    return require(realm, self).monthsInYear();
  }

  @Getter("inLeapYear")
  static boolean inLeapYear(Realm realm, Object self) {
    return require(realm, self).inLeapYear();
  }

  @Getter("hour")
  static int hour(Realm realm, Object self) {
    return require(realm, self).time().getHour();
  }

  @Getter("minute")
  static int minute(Realm realm, Object self) {
    return require(realm, self).time().getMinute();
  }

  @Getter("second")
  static int second(Realm realm, Object self) {
    return require(realm, self).time().getSecond();
  }

  @Getter("millisecond")
  static int millisecond(Realm realm, Object self) {
    return Unit.MILLISECOND.of(require(realm, self).time());
  }

  @Getter("microsecond")
  static int microsecond(Realm realm, Object self) {
    return Unit.MICROSECOND.of(require(realm, self).time());
  }

  @Getter("nanosecond")
  static int nanosecond(Realm realm, Object self) {
    return Unit.NANOSECOND.of(require(realm, self).time());
  }

  @Getter("timeZoneId")
  static Object timeZoneId(Realm realm, Object self) {
    return require(realm, self).zone().id;
  }

  @Getter("epochMilliseconds")
  static long epochMilliseconds(Realm realm, Object self) {
    return require(realm, self).instant().toEpochMilli();
  }

  @Getter("epochNanoseconds")
  static Object epochNanoseconds(Realm realm, Object self) {
    return new InstantValue(require(realm, self).instant()).epochNanos();
  }

  @Getter("offset")
  static Object offset(Realm realm, Object self) {
    return Strings.made(realm, IsoText.offset(require(realm, self).offset()));
  }

  @Getter("offsetNanoseconds")
  static long offsetNanoseconds(Realm realm, Object self) {
    return require(realm, self).exactOffset().nanos();
  }

  @Getter("hoursInDay")
  static double hoursInDay(Realm realm, Object self) {
    return Nanos.total(require(realm, self).dayLength(realm), Unit.HOUR);
  }
}
