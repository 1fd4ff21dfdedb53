package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.Duration;
import java.time.LocalTime;
import org.lambdajs.engine.builtins.temporal.argument.Measure;
import org.lambdajs.engine.builtins.temporal.argument.Precision;
import org.lambdajs.engine.builtins.temporal.argument.PropertyBag;
import org.lambdajs.engine.builtins.temporal.argument.TemporalOptions;
import org.lambdajs.engine.builtins.temporal.argument.TimeFields;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.format.IsoText;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Rounding;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.builtins.temporal.value.TimeValue;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-properties-of-the-temporal-plaintime-prototype-object */
@Builtins(value = "Temporal.PlainTime.prototype", tag = "Temporal.PlainTime")
@Link(name = "constructor", to = Intrinsic.TEMPORAL_TIME)
final class PlainTimePrototype {
  private PlainTimePrototype() {}

  static TimeValue require(Realm realm, Object self) {
    return (TimeValue) TemporalObject.require(realm, self, TemporalType.TIME);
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

  @Builtin(name = "with", length = 1)
  static Object with(Realm realm, Object self, Object changes, Object options) {
    LocalTime time = require(realm, self).time();
    TimeFields fields = PropertyBag.changes(realm, changes, Calendar.ISO, PropertyBag.TIME).time;
    return TemporalObject.create(
        realm, new TimeValue(fields.over(realm, time, TemporalOptions.overflowOf(realm, options))));
  }

  @Builtin(name = "add", length = 1)
  static Object add(Realm realm, Object self, Object duration) {
    return TemporalObject.create(realm, move(realm, require(realm, self), 1, duration));
  }

  @Builtin(name = "subtract", length = 1)
  static Object subtract(Realm realm, Object self, Object duration) {
    return TemporalObject.create(realm, move(realm, require(realm, self), -1, duration));
  }

  private static TimeValue move(Realm realm, TimeValue value, int sign, Object duration) {
    return new TimeValue(
        value.time().plus(Values.duration(realm, duration).times(sign).span().time()));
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
      Realm realm, TimeValue value, int sign, Object other, Object options) {
    Duration time = Nanos.between(value.time(), Values.time(realm, other, UNDEFINED));
    return Measure.read(realm, options, sign, value.type()).apply(realm, time).times(sign);
  }

  @Builtin(name = "round", length = 1)
  static Object round(Realm realm, Object self, Object roundTo) {
    LocalTime time = require(realm, self).time();
    Rounding rounding = TemporalOptions.roundingOf(realm, roundTo, TemporalType.TIME);
    return TemporalObject.create(realm, new TimeValue(rounding.apply(time)));
  }

  @Builtin(name = "equals", length = 1)
  static boolean isEqual(Realm realm, Object self, Object other) {
    return require(realm, self).time().equals(Values.time(realm, other, UNDEFINED));
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self, Object options) {
    LocalTime time = require(realm, self).time();
    Precision precision = Precision.read(realm, TemporalOptions.of(realm, options), Unit.MINUTE);
    return Strings.made(
        realm, IsoText.time(precision.rounding().apply(time), precision.decimals()));
  }

  @Builtin(name = "toJSON", length = 0)
  static Object toJson(Realm realm, Object self) {
    return Strings.made(realm, require(realm, self).toString());
  }

  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    return TemporalFamily.localize(realm, self, TemporalType.TIME, locales, options);
  }

  @Builtin(name = "valueOf", length = 0)
  static Object valueOf(Realm realm, Object self) {
    return TemporalFamily.refuseOperators(realm, TemporalType.TIME);
  }
}
