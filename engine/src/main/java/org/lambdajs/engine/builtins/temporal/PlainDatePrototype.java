package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.lambdajs.engine.builtins.temporal.argument.Measure;
import org.lambdajs.engine.builtins.temporal.argument.PropertyBag;
import org.lambdajs.engine.builtins.temporal.argument.Scalars;
import org.lambdajs.engine.builtins.temporal.argument.TemporalOptions;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.calendar.DateFields;
import org.lambdajs.engine.builtins.temporal.difference.Origin;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.DateTimeValue;
import org.lambdajs.engine.builtins.temporal.value.DateValue;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.MonthDayValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.builtins.temporal.value.YearMonthValue;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-properties-of-the-temporal-plaindate-prototype-object */
@Builtins(value = "Temporal.PlainDate.prototype", tag = "Temporal.PlainDate")
@Link(name = "constructor", to = Intrinsic.TEMPORAL_DATE)
final class PlainDatePrototype {
  private PlainDatePrototype() {}

  static DateValue require(Realm realm, Object self) {
    return (DateValue) TemporalObject.require(realm, self, TemporalType.DATE);
  }

  @Builtin(name = "with", length = 1)
  static Object with(Realm realm, Object self, Object changes, Object options) {
    DateValue value = require(realm, self);
    DateFields fields =
        PropertyBag.changes(realm, changes, value.calendar(), PropertyBag.DATE).date;
    LocalDate date =
        fields.orElse(value.date()).toDate(realm, TemporalOptions.overflowOf(realm, options));
    return TemporalObject.create(realm, new DateValue(date, value.calendar()));
  }

  @Builtin(name = "withCalendar", length = 1)
  static Object withCalendar(Realm realm, Object self, Object calendar) {
    return TemporalObject.create(
        realm, new DateValue(require(realm, self).date(), Scalars.calendar(realm, calendar)));
  }

  @Builtin(name = "add", length = 1)
  static Object add(Realm realm, Object self, Object duration, Object options) {
    return TemporalObject.create(realm, move(realm, require(realm, self), 1, duration, options));
  }

  @Builtin(name = "subtract", length = 1)
  static Object subtract(Realm realm, Object self, Object duration, Object options) {
    return TemporalObject.create(realm, move(realm, require(realm, self), -1, duration, options));
  }

  private static DateValue move(
      Realm realm, DateValue value, int sign, Object duration, Object options) {
    Span span = Values.duration(realm, duration).times(sign).span();
    Span dates = span.with(span.days() + Nanos.wholeDays(span.time()), Duration.ZERO);
    Overflow overflow = TemporalOptions.overflowOf(realm, options);
    return new DateValue(
        value.calendar().add(realm, value.date(), dates, overflow), value.calendar());
  }

  @Builtin(name = "until", length = 1)
  static Object until(Realm realm, Object self, Object other, Object options) {
    return TemporalObject.create(realm, distance(realm, require(realm, self), 1, other, options));
  }

  @Builtin(name = "since", length = 1)
  static Object since(Realm realm, Object self, Object other, Object options) {
    return TemporalObject.create(realm, distance(realm, require(realm, self), -1, other, options));
  }

  private static DurationValue distance(
      Realm realm, DateValue value, int sign, Object other, Object options) {
    DateValue end = Values.date(realm, other, UNDEFINED);
    value.calendar().requireSame(realm, end.calendar());
    Measure measure = Measure.read(realm, options, sign, value.type());
    return Origin.of(realm, value)
        .untilDate(end.date(), Unit.DAY, measure.largest(), measure.rounding())
        .times(sign);
  }

  @Builtin(name = "equals", length = 1)
  static boolean isEqual(Realm realm, Object self, Object other) {
    DateValue value = require(realm, self);
    DateValue that = Values.date(realm, other, UNDEFINED);
    return value.date().equals(that.date()) && value.calendar() == that.calendar();
  }

  @Builtin(name = "toPlainYearMonth", length = 0)
  static Object toPlainYearMonth(Realm realm, Object self) {
    DateValue value = require(realm, self);
    return TemporalObject.create(
        realm, YearMonthValue.containing(realm, value.date(), value.calendar()));
  }

  @Builtin(name = "toPlainMonthDay", length = 0)
  static Object toPlainMonthDay(Realm realm, Object self) {
    DateValue value = require(realm, self);
    return TemporalObject.create(realm, MonthDayValue.of(realm, value.date(), value.calendar()));
  }

  @Builtin(name = "toPlainDateTime", length = 0)
  static Object toPlainDateTime(Realm realm, Object self, Object time) {
    DateValue value = require(realm, self);
    LocalDateTime dateTime = value.date().atTime(Values.timeOrMidnight(realm, time));
    return TemporalObject.create(realm, DateTimeValue.of(realm, dateTime, value.calendar()));
  }

  @Builtin(name = "toZonedDateTime", length = 1)
  static Object toZonedDateTime(Realm realm, Object self, Object item) {
    DateValue value = require(realm, self);
    Object named = item instanceof JsObject object ? object.get(realm, "timeZone") : UNDEFINED;
    Zone zone = Scalars.zone(realm, named == UNDEFINED ? item : named);
    Object time = named == UNDEFINED ? UNDEFINED : Properties.get(realm, item, "plainTime");
    Instant instant =
        time == UNDEFINED
            ? zone.startOfDay(realm, value.date())
            : zone.instantAt(realm, value.date().atTime(Values.time(realm, time, UNDEFINED)));
    return TemporalObject.create(realm, ZonedValue.of(realm, instant, zone, value.calendar()));
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self, Object options) {
    return Strings.made(
        realm, require(realm, self).text(TemporalOptions.of(realm, options).showCalendar()));
  }

  @Builtin(name = "toJSON", length = 0)
  static Object toJson(Realm realm, Object self) {
    return Strings.made(realm, require(realm, self).toString());
  }

  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    return TemporalFamily.localize(realm, self, TemporalType.DATE, locales, options);
  }

  @Builtin(name = "valueOf", length = 0)
  static Object valueOf(Realm realm, Object self) {
    return TemporalFamily.refuseOperators(realm, TemporalType.DATE);
  }
}
