package org.lambdajs.engine.builtins.temporal;

import java.time.Duration;
import org.lambdajs.engine.builtins.temporal.argument.Measure;
import org.lambdajs.engine.builtins.temporal.argument.Precision;
import org.lambdajs.engine.builtins.temporal.argument.TemporalOptions;
import org.lambdajs.engine.builtins.temporal.argument.UnitOption;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.difference.Origin;
import org.lambdajs.engine.builtins.temporal.iso.Direction;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.iso.Rounding;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.DateTimeValue;
import org.lambdajs.engine.builtins.temporal.value.Dated;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-properties-of-the-temporal-duration-prototype-object */
@Builtins(value = "Temporal.Duration.prototype", tag = "Temporal.Duration")
@Link(name = "constructor", to = Intrinsic.TEMPORAL_DURATION)
final class DurationPrototype {
  private DurationPrototype() {}

  static DurationValue require(Realm realm, Object self) {
    return (DurationValue) TemporalObject.require(realm, self, TemporalType.DURATION);
  }

  @Getter("years")
  static double years(Realm realm, Object self) {
    return require(realm, self).years();
  }

  @Getter("months")
  static double months(Realm realm, Object self) {
    return require(realm, self).months();
  }

  @Getter("weeks")
  static double weeks(Realm realm, Object self) {
    return require(realm, self).weeks();
  }

  @Getter("days")
  static double days(Realm realm, Object self) {
    return require(realm, self).days();
  }

  @Getter("hours")
  static double hours(Realm realm, Object self) {
    return require(realm, self).hours();
  }

  @Getter("minutes")
  static double minutes(Realm realm, Object self) {
    return require(realm, self).minutes();
  }

  @Getter("seconds")
  static double seconds(Realm realm, Object self) {
    return require(realm, self).seconds();
  }

  @Getter("milliseconds")
  static double milliseconds(Realm realm, Object self) {
    return require(realm, self).milliseconds();
  }

  @Getter("microseconds")
  static double microseconds(Realm realm, Object self) {
    return require(realm, self).microseconds();
  }

  @Getter("nanoseconds")
  static double nanoseconds(Realm realm, Object self) {
    return require(realm, self).nanoseconds();
  }

  @Getter("sign")
  static int sign(Realm realm, Object self) {
    return require(realm, self).sign();
  }

  @Getter("blank")
  static boolean blank(Realm realm, Object self) {
    return require(realm, self).sign() == 0;
  }

  @Builtin(name = "with", length = 1)
  static Object with(Realm realm, Object self, Object changes) {
    return TemporalObject.create(
        realm, Values.durationOver(realm, changes, require(realm, self).fields()));
  }

  @Builtin(name = "negated", length = 0)
  static Object negated(Realm realm, Object self) {
    return TemporalObject.create(realm, require(realm, self).times(-1));
  }

  @Builtin(name = "abs", length = 0)
  static Object abs(Realm realm, Object self) {
    DurationValue value = require(realm, self);
    return TemporalObject.create(realm, value.times(value.sign()));
  }

  @Builtin(name = "add", length = 1)
  static Object add(Realm realm, Object self, Object duration) {
    return TemporalObject.create(realm, move(realm, require(realm, self), 1, duration));
  }

  @Builtin(name = "subtract", length = 1)
  static Object subtract(Realm realm, Object self, Object duration) {
    return TemporalObject.create(realm, move(realm, require(realm, self), -1, duration));
  }

  private static DurationValue move(Realm realm, DurationValue value, int sign, Object duration) {
    DurationValue other = Values.duration(realm, duration).times(sign);
    Unit largest = value.largestUnit().orLarger(other.largestUnit());
    if (largest.needsCalendar()) {
      throw realm.rangeError(
          "Durations with years, months or weeks cannot be added to each other; add each to a date");
    }
    Duration sum = value.span().timeWithDays().plus(other.span().timeWithDays());
    return DurationValue.of(realm, Span.of(DurationValue.checkTime(realm, sum)), largest);
  }

  @Builtin(name = "round", length = 1)
  static Object round(Realm realm, Object self, Object roundTo) {
    DurationValue value = require(realm, self);
    TemporalOptions options = TemporalOptions.required(realm, roundTo, "smallestUnit");
    UnitOption largest = options.unit("largestUnit");
    Dated start = Values.relativeTo(realm, options);
    int increment = options.increment();
    Direction direction = options.direction(Direction.HALF_EXPAND);
    Unit smallest = options.unit("smallestUnit").within(realm, Unit.YEAR, Unit.NANOSECOND);
    if (smallest == null && largest.isAbsent()) {
      throw realm.rangeError("round() needs a smallestUnit or a largestUnit");
    }
    Rounding rounding =
        new Rounding(smallest == null ? Unit.NANOSECOND : smallest, increment, direction);
    Measure measure = Measure.of(realm, largest.unit(), value.largestUnit(), rounding);
    if (increment > 1 && rounding.unit().isDate() && measure.largest() != rounding.unit()) {
      throw realm.rangeError(
          "To round to several " + rounding.unit().plural + ", make that the largestUnit too");
    }
    return TemporalObject.create(
        realm,
        start == null
            ? measure.apply(realm, evenLength(realm, value, measure.largest()))
            : Origin.of(realm, start).until(end(realm, start, value), measure.largest(), rounding));
  }

  @Builtin(name = "total", length = 1)
  static double total(Realm realm, Object self, Object totalOf) {
    DurationValue value = require(realm, self);
    TemporalOptions options = TemporalOptions.required(realm, totalOf, "unit");
    Dated start = Values.relativeTo(realm, options);
    Unit unit = options.unit("unit").required(realm, Unit.YEAR);
    return start == null
        ? Nanos.total(evenLength(realm, value, unit), unit)
        : Origin.of(realm, start).total(end(realm, start, value), unit);
  }

  /** The length of a duration that has no start, to be expressed in the unit. */
  static Duration evenLength(Realm realm, DurationValue value, Unit unit) {
    if (value.largestUnit().orLarger(unit).needsCalendar()) {
      throw realm.rangeError(
          "Years, months and weeks have no fixed length; give a starting date as relativeTo");
    }
    return value.span().timeWithDays();
  }

  private static Dated end(Realm realm, Dated start, DurationValue value) {
    if (start instanceof ZonedValue zoned) {
      return zoned.at(realm, zoned.plus(realm, value.span(), Overflow.CONSTRAIN));
    }
    return new DateTimeValue(start.date().atStartOfDay(), start.calendar())
        .plus(realm, value.span(), Overflow.CONSTRAIN);
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self, Object options) {
    DurationValue value = require(realm, self);
    Precision precision = Precision.read(realm, TemporalOptions.of(realm, options), Unit.SECOND);
    if (!precision.rounding().isExact()) {
      Span span = value.span();
      Span rounded = span.with(span.days(), precision.rounding().apply(span.time()));
      value = DurationValue.of(realm, rounded, value.largestUnit().orLarger(Unit.SECOND));
    }
    return Strings.made(realm, value.text(precision.decimals()));
  }

  @Builtin(name = "toJSON", length = 0)
  static Object toJson(Realm realm, Object self) {
    return Strings.made(realm, require(realm, self).toString());
  }

  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    return TemporalFamily.localize(realm, self, TemporalType.DURATION, locales, options);
  }

  @Builtin(name = "valueOf", length = 0)
  static Object valueOf(Realm realm, Object self) {
    return TemporalFamily.refuseOperators(realm, TemporalType.DURATION);
  }
}
