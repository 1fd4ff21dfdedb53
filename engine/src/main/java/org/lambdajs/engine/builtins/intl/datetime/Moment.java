package org.lambdajs.engine.builtins.intl.datetime;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.util.Date;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.value.DateTimeValue;
import org.lambdajs.engine.builtins.temporal.value.Dated;
import org.lambdajs.engine.builtins.temporal.value.InstantValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalValue;
import org.lambdajs.engine.builtins.temporal.value.TimeValue;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.HostValue;
import org.lambdajs.engine.runtime.value.Conversions;

/**
 * A value to format. A plain one is the instant at which a clock in UTC shows it. The calendar is
 * null if any will do, and the zone unless the value has one.
 */
public record Moment(Kind kind, double millis, @Nullable Calendar calendar, @Nullable Zone zone) {
  private static final double MAX_MILLIS = 8.64e15;

  /** A leap year, in which every day of a month exists. */
  private static final int ANY_YEAR = 1972;

  /** Each kind has its own layout. */
  enum Kind {
    TIME_VALUE(null),
    INSTANT(null),
    DATE(Scope.DATE),
    YEAR_MONTH(Scope.YEAR_MONTH),
    MONTH_DAY(Scope.MONTH_DAY),
    TIME(Scope.TIME),
    DATE_TIME(Scope.DATE_TIME);

    /** Null unless it is plain. */
    final @Nullable Scope scope;

    Kind(@Nullable Scope scope) {
      this.scope = scope;
    }
  }

  public static boolean isDate(Realm realm, HostValue value) {
    realm.agent.requireHeadroom();
    return ofJava(realm, value.hostValue()) != null;
  }

  /** #sec-todatetimeformattable; the time value may yet prove to be invalid. */
  static Moment of(Realm realm, Object value) {
    Moment moment = null;
    if (value instanceof TemporalObject temporal) {
      moment = ofTemporal(temporal.value);
    } else if (value instanceof HostValue host) {
      moment = ofJava(realm, host.hostValue());
    }
    return moment != null ? moment : ofTimeValue(Conversions.toNumber(realm, value));
  }

  private static Moment ofTimeValue(double time) {
    return new Moment(Kind.TIME_VALUE, time, null, null);
  }

  /** Whole milliseconds, which Temporal may have for a day beyond the limits of a Date. */
  long checkedMillis(Realm realm) {
    double limit = kind.scope == null ? MAX_MILLIS : MAX_MILLIS + Duration.ofDays(62).toMillis();
    if (!(Math.abs(millis) <= limit)) {
      throw realm.rangeError("Invalid time value");
    }
    return (long) millis;
  }

  private static @Nullable Moment ofTemporal(TemporalValue value) {
    if (value instanceof InstantValue instant) {
      return new Moment(Kind.INSTANT, millisOf(instant.instant()), null, null);
    }
    if (value instanceof TimeValue time) {
      return plain(Kind.TIME, time.time().atDate(LocalDate.EPOCH), null);
    }
    if (!(value instanceof Dated dated)) {
      return null;
    }
    Calendar own = dated.calendar();
    Calendar unlessIso = own == Calendar.ISO ? null : own;
    if (dated instanceof ZonedValue zoned) {
      return new Moment(Kind.INSTANT, millisOf(zoned.instant()), unlessIso, zoned.zone());
    }
    if (dated instanceof DateTimeValue clock) {
      return plain(Kind.DATE_TIME, clock.dateTime(), unlessIso);
    }
    return switch (value.type()) {
      case YEAR_MONTH -> day(Kind.YEAR_MONTH, dated.date(), own);
      case MONTH_DAY -> day(Kind.MONTH_DAY, dated.date(), own);
      default -> day(Kind.DATE, dated.date(), unlessIso);
    };
  }

  @SuppressWarnings("JavaUtilDate") // Hosts still hand them over.
  private static @Nullable Moment ofJava(Realm realm, @Nullable Object value) {
    if (value instanceof Date date) {
      return ofTimeValue((double) date.getTime());
    } else if (value instanceof java.util.Calendar calendar) {
      return ofTimeValue((double) calendar.getTimeInMillis());
    } else if (value instanceof Instant instant) {
      return ofTimeValue(millisOf(instant));
    } else if (value instanceof ZonedDateTime zoned) {
      return new Moment(
          Kind.TIME_VALUE, millisOf(zoned.toInstant()), null, Zone.of(realm, zoned.getZone()));
    } else if (value instanceof OffsetDateTime offset) {
      return ofJava(realm, offset.toZonedDateTime());
    } else if (value instanceof LocalDateTime clock) {
      return plain(Kind.DATE_TIME, clock, null);
    } else if (value instanceof ChronoLocalDate date) {
      return day(Kind.DATE, LocalDate.from(date), null);
    } else if (value instanceof LocalTime time) {
      return plain(Kind.TIME, time.atDate(LocalDate.EPOCH), null);
    } else if (value instanceof OffsetTime time) {
      return ofJava(realm, time.toLocalTime());
    } else if (value instanceof YearMonth month) {
      return day(Kind.YEAR_MONTH, month.atDay(1), null);
    }
    return value instanceof MonthDay day ? day(Kind.MONTH_DAY, day.atYear(ANY_YEAR), null) : null;
  }

  private static Moment day(Kind kind, LocalDate date, @Nullable Calendar calendar) {
    return plain(kind, date.atTime(LocalTime.NOON), calendar);
  }

  private static Moment plain(Kind kind, LocalDateTime clock, @Nullable Calendar calendar) {
    return new Moment(kind, millisOf(clock.toInstant(ZoneOffset.UTC)), calendar, null);
  }

  private static double millisOf(Instant instant) {
    long fraction = TimeUnit.NANOSECONDS.toMillis(instant.getNano());
    return instant.getEpochSecond() * 1e3 + (double) fraction;
  }
}
