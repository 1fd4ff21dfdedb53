package org.lambdajs.engine.builtins.temporal.difference;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.iso.Rounding;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.DateTimeValue;
import org.lambdajs.engine.builtins.temporal.value.Dated;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Realm;

/**
 * The point from which a duration is measured, which gives months and days their lengths. Without a
 * zone, clock times are handled as if they were in UTC.
 */
public final class Origin {
  final Realm realm;
  final Instant instant;
  final LocalDateTime clock;
  final Calendar calendar;
  final @Nullable Zone zone;

  private Origin(
      Realm realm, Instant instant, LocalDateTime clock, Calendar calendar, @Nullable Zone zone) {
    this.realm = realm;
    this.instant = instant;
    this.clock = clock;
    this.calendar = calendar;
    this.zone = zone;
    calendar.charge(realm);
  }

  public static Origin of(Realm realm, Dated start) {
    if (start instanceof ZonedValue zoned) {
      return new Origin(realm, zoned.instant(), zoned.dateTime(), zoned.calendar(), zoned.zone());
    }
    LocalDateTime clock = clockOf(start);
    return new Origin(realm, clock.toInstant(ZoneOffset.UTC), clock, start.calendar(), null);
  }

  private static LocalDateTime clockOf(Dated value) {
    return value instanceof DateTimeValue dateTime
        ? dateTime.dateTime()
        : value.date().atStartOfDay();
  }

  private static Instant instantOf(Dated value) {
    return value instanceof ZonedValue zoned
        ? zoned.instant()
        : clockOf(value).toInstant(ZoneOffset.UTC);
  }

  /** The rounded distance to a value that has a time of day. */
  public DurationValue until(Dated end, Unit largest, Rounding rounding) {
    Instant target = instantOf(end);
    Span span;
    if (zone != null && !largest.isDate()) {
      span = Span.of(rounding.apply(Nanos.between(instant, target)));
    } else {
      span = exactlyUntil(target, largest);
      if (!rounding.isExact() && (zone != null || !target.equals(instant))) {
        span = new SpanRounding(this, span, target).round(largest, rounding);
      }
    }
    return DurationValue.of(realm, span, zone != null && largest.isDate() ? Unit.HOUR : largest);
  }

  /** The rounded distance between dates, which are whole numbers of the given unit apart. */
  public DurationValue untilDate(LocalDate end, Unit whole, Unit largest, Rounding rounding) {
    Span span = calendar.until(clock.toLocalDate(), end, largest);
    if (span.hasDate() && (rounding.unit() != whole || rounding.increment() != 1)) {
      span =
          new SpanRounding(this, span, end.atStartOfDay().toInstant(ZoneOffset.UTC))
              .round(largest, rounding);
    }
    return DurationValue.of(realm, span, Unit.DAY);
  }

  /** The distance as a number of one unit, with its fraction. */
  public double total(Dated end, Unit unit) {
    Instant target = instantOf(end);
    if (zone != null && !unit.isDate()) {
      return Nanos.total(Nanos.between(instant, target), unit);
    }
    Span span = exactlyUntil(target, unit);
    if (zone == null && (!unit.needsCalendar() || target.equals(instant))) {
      return Nanos.total(span.timeWithDays(), unit.needsCalendar() ? Unit.DAY : unit);
    }
    return new SpanRounding(this, span, target).total(unit);
  }

  boolean isUneven(Unit unit) {
    return unit.needsCalendar() || (zone != null && unit == Unit.DAY);
  }

  LocalDate dateAfter(Span span) {
    return calendar.add(realm, clock.toLocalDate(), span, Overflow.CONSTRAIN);
  }

  /** When the clock shows the origin's time on that date. */
  Instant sameTimeOn(LocalDate date) {
    LocalDateTime then = date.atTime(clock.toLocalTime());
    return zone == null ? then.toInstant(ZoneOffset.UTC) : zone.instantAt(realm, then);
  }

  private Span exactlyUntil(Instant target, Unit largest) {
    if (target.equals(instant)) {
      return Span.ZERO;
    }
    LocalDateTime end = zone == null ? Zone.clockAt(target, 0) : zone.clockAt(target);
    if (zone == null) {
      Bounds.check(realm, clock);
      Bounds.check(realm, end);
    }
    LocalDate date = end.toLocalDate();
    if (!largest.isDate() || date.equals(clock.toLocalDate())) {
      return Span.of(Nanos.between(instant, target));
    }
    // Finds the last date on which the origin's time of day is not beyond the target.
    int sign = target.isAfter(instant) ? 1 : -1;
    if (Nanos.sign(Nanos.between(clock.toLocalTime(), end.toLocalTime())) == -sign) {
      date = date.minusDays(sign);
    }
    Duration rest = Nanos.between(sameTimeOn(date), target);
    while (Nanos.sign(rest) == -sign) {
      date = date.minusDays(sign);
      rest = Nanos.between(sameTimeOn(date), target);
    }
    Span dates = calendar.until(clock.toLocalDate(), date, largest);
    return dates.with(dates.days(), rest);
  }
}
