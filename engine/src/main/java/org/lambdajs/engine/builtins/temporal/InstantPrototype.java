package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.Duration;
import java.time.Instant;
import org.lambdajs.engine.builtins.temporal.argument.Measure;
import org.lambdajs.engine.builtins.temporal.argument.Precision;
import org.lambdajs.engine.builtins.temporal.argument.Scalars;
import org.lambdajs.engine.builtins.temporal.argument.TemporalOptions;
import org.lambdajs.engine.builtins.temporal.argument.UnitOption;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.iso.Direction;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Rounding;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.InstantValue;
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

/** #sec-properties-of-the-temporal-instant-prototype-object */
@Builtins(value = "Temporal.Instant.prototype", tag = "Temporal.Instant")
@Link(name = "constructor", to = Intrinsic.TEMPORAL_INSTANT)
final class InstantPrototype {
  private InstantPrototype() {}

  static InstantValue require(Realm realm, Object self) {
    return (InstantValue) TemporalObject.require(realm, self, TemporalType.INSTANT);
  }

  @Getter("epochMilliseconds")
  static long epochMilliseconds(Realm realm, Object self) {
    return require(realm, self).instant().toEpochMilli();
  }

  @Getter("epochNanoseconds")
  static Object epochNanoseconds(Realm realm, Object self) {
    return require(realm, self).epochNanos();
  }

  @Builtin(name = "add", length = 1)
  static Object add(Realm realm, Object self, Object duration) {
    return TemporalObject.create(realm, move(realm, require(realm, self), 1, duration));
  }

  @Builtin(name = "subtract", length = 1)
  static Object subtract(Realm realm, Object self, Object duration) {
    return TemporalObject.create(realm, move(realm, require(realm, self), -1, duration));
  }

  private static InstantValue move(Realm realm, InstantValue value, int sign, Object duration) {
    Span span = Values.duration(realm, duration).times(sign).span();
    if (span.hasDate()) {
      throw realm.rangeError(
          "An instant moves only by hours and smaller units; for days, use toZonedDateTimeISO() first");
    }
    return InstantValue.of(realm, value.instant().plus(span.time()));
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
      Realm realm, InstantValue value, int sign, Object other, Object options) {
    Duration time = Nanos.between(value.instant(), Values.instant(realm, other));
    return Measure.read(realm, options, sign, value.type()).apply(realm, time).times(sign);
  }

  @Builtin(name = "round", length = 1)
  static Object round(Realm realm, Object self, Object roundTo) {
    InstantValue value = require(realm, self);
    Rounding rounding = TemporalOptions.roundingOf(realm, roundTo, value.type());
    return TemporalObject.create(realm, new InstantValue(rounding.apply(value.instant())));
  }

  @Builtin(name = "equals", length = 1)
  static boolean isEqual(Realm realm, Object self, Object other) {
    return require(realm, self).instant().equals(Values.instant(realm, other));
  }

  @Builtin(name = "toZonedDateTimeISO", length = 1)
  static Object toZonedDateTimeIso(Realm realm, Object self, Object zone) {
    Instant instant = require(realm, self).instant();
    return TemporalObject.create(
        realm, ZonedValue.of(realm, instant, Scalars.zone(realm, zone), Calendar.ISO));
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self, Object options) {
    InstantValue value = require(realm, self);
    TemporalOptions settings = TemporalOptions.of(realm, options);
    int decimals = settings.decimals();
    Direction direction = settings.direction(Direction.TRUNC);
    UnitOption smallest = settings.unit("smallestUnit");
    Object zone = settings.get("timeZone");
    Precision precision =
        Precision.of(decimals, direction, smallest.within(realm, Unit.MINUTE, Unit.NANOSECOND));
    return Strings.made(
        realm,
        new InstantValue(precision.rounding().apply(value.instant()))
            .text(precision.decimals(), zone == UNDEFINED ? null : Scalars.zone(realm, zone)));
  }

  @Builtin(name = "toJSON", length = 0)
  static Object toJson(Realm realm, Object self) {
    return Strings.made(realm, require(realm, self).toString());
  }

  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    return TemporalFamily.localize(realm, self, TemporalType.INSTANT, locales, options);
  }

  @Builtin(name = "valueOf", length = 0)
  static Object valueOf(Realm realm, Object self) {
    return TemporalFamily.refuseOperators(realm, TemporalType.INSTANT);
  }
}
