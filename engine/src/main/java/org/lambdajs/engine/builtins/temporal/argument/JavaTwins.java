package org.lambdajs.engine.builtins.temporal.argument;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.calendar.ReferenceDates;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.DateTimeValue;
import org.lambdajs.engine.builtins.temporal.value.DateValue;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.InstantValue;
import org.lambdajs.engine.builtins.temporal.value.MonthDayValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalValue;
import org.lambdajs.engine.builtins.temporal.value.TimeValue;
import org.lambdajs.engine.builtins.temporal.value.YearMonthValue;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.HostValue;

/** Lets an object of {@code java.time} stand wherever its Temporal twin is taken. */
public final class JavaTwins {
  private JavaTwins() {}

  /** The twin of a Java date, time or duration. Any other item comes back as it is. */
  public static Object adopt(Realm realm, Object item) {
    realm.agent.requireHeadroom();
    TemporalValue twin = item instanceof HostValue host ? twinOf(realm, host.hostValue()) : null;
    return twin == null ? item : TemporalObject.create(realm, twin);
  }

  static @Nullable Zone zoneOf(Realm realm, Object item) {
    return item instanceof HostValue host && host.hostValue() instanceof ZoneId zone
        ? Zone.of(realm, zone)
        : null;
  }

  private static @Nullable TemporalValue twinOf(Realm realm, Object value) {
    if (value instanceof LocalDate date) {
      return DateValue.of(realm, date, Calendar.ISO);
    }
    if (value instanceof LocalDateTime dateTime) {
      return DateTimeValue.of(realm, dateTime, Calendar.ISO);
    }
    if (value instanceof LocalTime time) {
      return new TimeValue(time);
    }
    if (value instanceof Instant instant) {
      return InstantValue.of(realm, instant);
    }
    if (value instanceof ZonedDateTime zoned) {
      return ZonedValue.of(realm, zoned.toInstant(), Zone.of(realm, zoned.getZone()), Calendar.ISO);
    }
    if (value instanceof OffsetDateTime dateTime) {
      return twinOf(realm, dateTime.toZonedDateTime());
    }
    if (value instanceof YearMonth month) {
      return new YearMonthValue(Bounds.checkMonth(realm, month.atDay(1)), Calendar.ISO);
    }
    if (value instanceof MonthDay day) {
      return new MonthDayValue(day.atYear(ReferenceDates.YEAR), Calendar.ISO);
    }
    if (value instanceof Duration time) {
      return DurationValue.of(realm, Span.of(DurationValue.checkTime(realm, time)), Unit.HOUR);
    }
    if (value instanceof Period period) {
      return DurationValue.of(
          realm, Span.of(period.getYears(), period.getMonths(), 0, period.getDays()), Unit.DAY);
    }
    return null;
  }
}
