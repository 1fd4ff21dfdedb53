package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.Instant;
import java.time.LocalDateTime;
import org.lambdajs.engine.builtins.temporal.argument.Measure;
import org.lambdajs.engine.builtins.temporal.argument.Precision;
import org.lambdajs.engine.builtins.temporal.argument.PropertyBag;
import org.lambdajs.engine.builtins.temporal.argument.Scalars;
import org.lambdajs.engine.builtins.temporal.argument.TemporalOptions;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.difference.Origin;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.Annotation;
import org.lambdajs.engine.builtins.temporal.value.DateTimeValue;
import org.lambdajs.engine.builtins.temporal.value.DateValue;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.builtins.temporal.value.TimeValue;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-properties-of-the-temporal-plaindatetime-prototype-object */
@Builtins(value = "Temporal.PlainDateTime.prototype", tag = "Temporal.PlainDateTime")
@Link(name = "constructor", to = Intrinsic.TEMPORAL_DATE_TIME)
final class PlainDateTimePrototype {
  private PlainDateTimePrototype() {}

  static DateTimeValue require(Realm realm, Object self) {
    return (DateTimeValue) TemporalObject.require(realm, self, TemporalType.DATE_TIME);
  }

  @Builtin(name = "with", length = 1)
  static Object with(Realm realm, Object self, Object changes, Object options) {
    DateTimeValue value = require(realm, self);
    PropertyBag bag =
        PropertyBag.changes(realm, changes, value.calendar(), PropertyBag.DATE | PropertyBag.TIME);
    LocalDateTime dateTime = bag.over(value.dateTime(), TemporalOptions.overflowOf(realm, options));
    return TemporalObject.create(realm, DateTimeValue.of(realm, dateTime, value.calendar()));
  }

  @Builtin(name = "withPlainTime", length = 0)
  static Object withPlainTime(Realm realm, Object self, Object time) {
    DateTimeValue value = require(realm, self);
    LocalDateTime dateTime = value.date().atTime(Values.timeOrMidnight(realm, time));
    return TemporalObject.create(realm, DateTimeValue.of(realm, dateTime, value.calendar()));
  }

  @Builtin(name = "withCalendar", length = 1)
  static Object withCalendar(Realm realm, Object self, Object calendar) {
    return TemporalObject.create(
        realm,
        new DateTimeValue(require(realm, self).dateTime(), Scalars.calendar(realm, calendar)));
  }

  @Builtin(name = "add", length = 1)
  static Object add(Realm realm, Object self, Object duration, Object options) {
    return TemporalObject.create(realm, move(realm, require(realm, self), 1, duration, options));
  }

  @Builtin(name = "subtract", length = 1)
  static Object subtract(Realm realm, Object self, Object duration, Object options) {
    return TemporalObject.create(realm, move(realm, require(realm, self), -1, duration, options));
  }

  private static DateTimeValue move(
      Realm realm, DateTimeValue value, int sign, Object duration, Object options) {
    Span span = Values.duration(realm, duration).times(sign).span();
    DateTimeValue moved = value.plus(realm, span, TemporalOptions.overflowOf(realm, options));
    Bounds.check(realm, moved.dateTime());
    return moved;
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
      Realm realm, DateTimeValue value, int sign, Object other, Object options) {
    DateTimeValue end = Values.dateTime(realm, other, UNDEFINED);
    value.calendar().requireSame(realm, end.calendar());
    Measure measure = Measure.read(realm, options, sign, value.type());
    return Origin.of(realm, value).until(end, measure.largest(), measure.rounding()).times(sign);
  }

  @Builtin(name = "round", length = 1)
  static Object round(Realm realm, Object self, Object roundTo) {
    DateTimeValue value = require(realm, self);
    LocalDateTime dateTime =
        TemporalOptions.roundingOf(realm, roundTo, value.type()).apply(value.dateTime());
    return TemporalObject.create(realm, DateTimeValue.of(realm, dateTime, value.calendar()));
  }

  @Builtin(name = "equals", length = 1)
  static boolean isEqual(Realm realm, Object self, Object other) {
    DateTimeValue value = require(realm, self);
    DateTimeValue that = Values.dateTime(realm, other, UNDEFINED);
    return value.dateTime().equals(that.dateTime()) && value.calendar() == that.calendar();
  }

  @Builtin(name = "toZonedDateTime", length = 1)
  static Object toZonedDateTime(Realm realm, Object self, Object zoneLike, Object options) {
    DateTimeValue value = require(realm, self);
    Zone zone = Scalars.zone(realm, zoneLike);
    Instant instant =
        zone.instantAt(
            realm, value.dateTime(), TemporalOptions.of(realm, options).disambiguation());
    return TemporalObject.create(realm, ZonedValue.of(realm, instant, zone, value.calendar()));
  }

  @Builtin(name = "toPlainDate", length = 0)
  static Object toPlainDate(Realm realm, Object self) {
    DateTimeValue value = require(realm, self);
    return TemporalObject.create(realm, new DateValue(value.date(), value.calendar()));
  }

  @Builtin(name = "toPlainTime", length = 0)
  static Object toPlainTime(Realm realm, Object self) {
    return TemporalObject.create(realm, new TimeValue(require(realm, self).time()));
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self, Object options) {
    DateTimeValue value = require(realm, self);
    TemporalOptions settings = TemporalOptions.of(realm, options);
    Annotation showCalendar = settings.showCalendar();
    Precision precision = Precision.read(realm, settings, Unit.MINUTE);
    return Strings.made(
        realm,
        DateTimeValue.of(realm, precision.rounding().apply(value.dateTime()), value.calendar())
            .text(precision.decimals(), showCalendar));
  }

  @Builtin(name = "toJSON", length = 0)
  static Object toJson(Realm realm, Object self) {
    return Strings.made(realm, require(realm, self).toString());
  }

  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    return TemporalFamily.localize(realm, self, TemporalType.DATE_TIME, locales, options);
  }

  @Builtin(name = "valueOf", length = 0)
  static Object valueOf(Realm realm, Object self) {
    return TemporalFamily.refuseOperators(realm, TemporalType.DATE_TIME);
  }
}
