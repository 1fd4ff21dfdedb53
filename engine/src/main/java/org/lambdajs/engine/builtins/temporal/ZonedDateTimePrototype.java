package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.Instant;
import java.time.LocalDateTime;
import org.lambdajs.engine.builtins.temporal.argument.Measure;
import org.lambdajs.engine.builtins.temporal.argument.Precision;
import org.lambdajs.engine.builtins.temporal.argument.PropertyBag;
import org.lambdajs.engine.builtins.temporal.argument.Scalars;
import org.lambdajs.engine.builtins.temporal.argument.TemporalOptions;
import org.lambdajs.engine.builtins.temporal.argument.UnitOption;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.argument.ZonedOptions;
import org.lambdajs.engine.builtins.temporal.difference.Origin;
import org.lambdajs.engine.builtins.temporal.iso.Direction;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Rounding;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.Annotation;
import org.lambdajs.engine.builtins.temporal.value.DateTimeValue;
import org.lambdajs.engine.builtins.temporal.value.DateValue;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.InstantValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.builtins.temporal.value.TimeValue;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.builtins.temporal.zone.Disambiguation;
import org.lambdajs.engine.builtins.temporal.zone.OffsetPolicy;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-properties-of-the-temporal-zoneddatetime-prototype-object */
@Builtins(value = "Temporal.ZonedDateTime.prototype", tag = "Temporal.ZonedDateTime")
@Link(name = "constructor", to = Intrinsic.TEMPORAL_ZONED)
final class ZonedDateTimePrototype {
  private ZonedDateTimePrototype() {}

  static ZonedValue require(Realm realm, Object self) {
    return (ZonedValue) TemporalObject.require(realm, self, TemporalType.ZONED);
  }

  @Builtin(name = "with", length = 1)
  static Object with(Realm realm, Object self, Object changes, Object options) {
    ZonedValue value = require(realm, self);
    PropertyBag bag =
        PropertyBag.changes(
            realm,
            changes,
            value.calendar(),
            PropertyBag.DATE | PropertyBag.TIME | PropertyBag.OFFSET);
    ZonedOptions settings = ZonedOptions.read(realm, options, OffsetPolicy.PREFER);
    LocalDateTime clock = bag.over(value.dateTime(), settings.overflow());
    Instant instant =
        settings.locate(
            realm, value.zone(), clock, bag.offset == null ? value.exactOffset() : bag.offset);
    return TemporalObject.create(realm, value.at(realm, instant));
  }

  @Builtin(name = "withPlainTime", length = 0)
  static Object withPlainTime(Realm realm, Object self, Object time) {
    ZonedValue value = require(realm, self);
    Instant instant =
        time == UNDEFINED
            ? value.zone().startOfDay(realm, value.date())
            : value
                .zone()
                .instantAt(realm, value.date().atTime(Values.time(realm, time, UNDEFINED)));
    return TemporalObject.create(realm, value.at(realm, instant));
  }

  @Builtin(name = "withTimeZone", length = 1)
  static Object withTimeZone(Realm realm, Object self, Object zone) {
    ZonedValue value = require(realm, self);
    return TemporalObject.create(
        realm, ZonedValue.of(realm, value.instant(), Scalars.zone(realm, zone), value.calendar()));
  }

  @Builtin(name = "withCalendar", length = 1)
  static Object withCalendar(Realm realm, Object self, Object calendar) {
    ZonedValue value = require(realm, self);
    return TemporalObject.create(
        realm,
        ZonedValue.of(realm, value.instant(), value.zone(), Scalars.calendar(realm, calendar)));
  }

  @Builtin(name = "add", length = 1)
  static Object add(Realm realm, Object self, Object duration, Object options) {
    return TemporalObject.create(realm, move(realm, require(realm, self), 1, duration, options));
  }

  @Builtin(name = "subtract", length = 1)
  static Object subtract(Realm realm, Object self, Object duration, Object options) {
    return TemporalObject.create(realm, move(realm, require(realm, self), -1, duration, options));
  }

  private static ZonedValue move(
      Realm realm, ZonedValue value, int sign, Object duration, Object options) {
    Span span = Values.duration(realm, duration).times(sign).span();
    return value.at(realm, value.plus(realm, span, TemporalOptions.overflowOf(realm, options)));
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
      Realm realm, ZonedValue value, int sign, Object other, Object options) {
    ZonedValue end = Values.zoned(realm, other, UNDEFINED);
    value.calendar().requireSame(realm, end.calendar());
    Measure measure = Measure.read(realm, options, sign, value.type());
    if (measure.largest().isDate() && !value.zone().isSameAs(end.zone())) {
      throw realm.rangeError(
          "Days differ in length between "
              + value.zone().id
              + " and "
              + end.zone().id
              + "; measure in hours, or convert one with withTimeZone()");
    }
    if (value.instant().equals(end.instant())) {
      return DurationValue.of(realm, Span.ZERO, Unit.HOUR);
    }
    return Origin.of(realm, value).until(end, measure.largest(), measure.rounding()).times(sign);
  }

  @Builtin(name = "round", length = 1)
  static Object round(Realm realm, Object self, Object roundTo) {
    ZonedValue value = require(realm, self);
    Rounding rounding = TemporalOptions.roundingOf(realm, roundTo, value.type());
    Instant instant = value.instant();
    if (rounding.unit() == Unit.DAY) {
      instant = roundToDay(realm, value, rounding.direction());
    } else if (!rounding.isExact()) {
      instant =
          value
              .zone()
              .instantAt(
                  realm,
                  rounding.apply(value.dateTime()),
                  value.exactOffset(),
                  OffsetPolicy.PREFER,
                  Disambiguation.COMPATIBLE);
    }
    return TemporalObject.create(realm, value.at(realm, instant));
  }

  private static Instant roundToDay(Realm realm, ZonedValue value, Direction direction) {
    Instant start = value.zone().startOfDay(realm, value.date());
    long length = value.dayLength(realm).toNanos();
    // Where clocks go back across midnight, a date resumes after the next one has begun.
    long elapsed = Math.min(Nanos.between(start, value.instant()).toNanos(), length - 1);
    return start.plusNanos(direction.round(elapsed, length));
  }

  @Builtin(name = "equals", length = 1)
  static boolean isEqual(Realm realm, Object self, Object other) {
    ZonedValue value = require(realm, self);
    ZonedValue that = Values.zoned(realm, other, UNDEFINED);
    return value.instant().equals(that.instant())
        && value.calendar() == that.calendar()
        && value.zone().isSameAs(that.zone());
  }

  @Builtin(name = "startOfDay", length = 0)
  static Object startOfDay(Realm realm, Object self) {
    ZonedValue value = require(realm, self);
    return TemporalObject.create(
        realm, value.at(realm, value.zone().startOfDay(realm, value.date())));
  }

  @Builtin(name = "getTimeZoneTransition", length = 1)
  static Object getTimeZoneTransition(Realm realm, Object self, Object direction) {
    ZonedValue value = require(realm, self);
    boolean next = TemporalOptions.required(realm, direction, "direction").wantsNext();
    Instant change = value.zone().transition(value.instant(), next);
    return change == null ? NULL : TemporalObject.create(realm, value.at(realm, change));
  }

  @Builtin(name = "toInstant", length = 0)
  static Object toInstant(Realm realm, Object self) {
    return TemporalObject.create(realm, new InstantValue(require(realm, self).instant()));
  }

  @Builtin(name = "toPlainDate", length = 0)
  static Object toPlainDate(Realm realm, Object self) {
    ZonedValue value = require(realm, self);
    return TemporalObject.create(realm, new DateValue(value.date(), value.calendar()));
  }

  @Builtin(name = "toPlainTime", length = 0)
  static Object toPlainTime(Realm realm, Object self) {
    return TemporalObject.create(realm, new TimeValue(require(realm, self).time()));
  }

  @Builtin(name = "toPlainDateTime", length = 0)
  static Object toPlainDateTime(Realm realm, Object self) {
    ZonedValue value = require(realm, self);
    return TemporalObject.create(realm, new DateTimeValue(value.dateTime(), value.calendar()));
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self, Object options) {
    ZonedValue value = require(realm, self);
    TemporalOptions settings = TemporalOptions.of(realm, options);
    Annotation showCalendar = settings.showCalendar();
    int decimals = settings.decimals();
    boolean showOffset = settings.showOffset();
    Direction direction = settings.direction(Direction.TRUNC);
    UnitOption smallest = settings.unit("smallestUnit");
    Annotation showZone = settings.showZone();
    Precision precision =
        Precision.of(decimals, direction, smallest.within(realm, Unit.MINUTE, Unit.NANOSECOND));
    return Strings.made(
        realm,
        value
            .at(realm, precision.rounding().apply(value.instant()))
            .text(precision.decimals(), showOffset, showZone, showCalendar));
  }

  @Builtin(name = "toJSON", length = 0)
  static Object toJson(Realm realm, Object self) {
    return Strings.made(realm, require(realm, self).toString());
  }

  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    return TemporalFamily.localize(realm, self, TemporalType.ZONED, locales, options);
  }

  @Builtin(name = "valueOf", length = 0)
  static Object valueOf(Realm realm, Object self) {
    return TemporalFamily.refuseOperators(realm, TemporalType.ZONED);
  }
}
