package org.lambdajs.interop.host;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.date.DateObject;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.HostWrapper;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Comparisons;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.interop.JavaObject;
import org.lambdajs.interop.convert.TextValues;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.type.ValueClasses;

/** The order of Java's dates, times and decimals, among themselves and against text. */
final class ValueOrder {
  private static final double MILLIS_PER_DAY = 86_400_000;
  private static final double NANOS_PER_MILLI = 1e6;

  /** What text may be that a day or an instant is compared with. */
  private static final List<Class<?>> CALENDAR_FORMS =
      List.of(
          LocalDate.class, LocalDateTime.class, ZonedDateTime.class, YearMonth.class, Year.class);

  private static final int LONGEST_DATE_OF_DIGITS = "20300131".length();

  private ValueOrder() {}

  /** Milliseconds wherever that has a meaning, so that they compare with a script's dates too. */
  static double numberOf(Object target) {
    if (target instanceof Date date) {
      return millisOf(date);
    }
    Instant instant = ValueClasses.instantOf(target);
    if (instant != null) {
      return instant.getEpochSecond() * 1e3 + instant.getNano() / NANOS_PER_MILLI;
    } else if (target instanceof ChronoLocalDate date) {
      return date.toEpochDay() * MILLIS_PER_DAY;
    } else if (target instanceof ChronoLocalDateTime<?> local) {
      return numberOf(local.toInstant(ZoneOffset.UTC));
    } else if (target instanceof LocalTime time) {
      return time.toNanoOfDay() / NANOS_PER_MILLI;
    } else if (target instanceof OffsetTime time) {
      return numberOf(time.atDate(LocalDate.EPOCH));
    } else if (target instanceof Duration duration) {
      return duration.toSeconds() * 1e3 + duration.toNanosPart() / NANOS_PER_MILLI;
    } else if (target instanceof YearMonth month) {
      return numberOf(month.atDay(1));
    } else if (target instanceof Year year) {
      return year.getValue();
    }
    return target instanceof MonthDay day
        ? day.getMonthValue() * 100 + day.getDayOfMonth()
        : Double.NaN;
  }

  @SuppressWarnings("JavaUtilDate") // Hosts still hand them over.
  private static double millisOf(Date date) {
    return date.getTime();
  }

  /** As {@link HostWrapper#timeValue}. */
  static double wholeMillisOf(Object target) {
    Instant instant = ValueClasses.instantOf(target);
    return instant == null ? Double.NaN : numberOf(instant.truncatedTo(ChronoUnit.MILLIS));
  }

  /** As {@link HostWrapper#orderAgainst}. */
  static int compare(Realm realm, Object target, Object other) {
    if (target instanceof BigDecimal decimal) {
      return compareDecimal(realm, decimal, other);
    }
    if (other instanceof JavaObject host) {
      boolean hasSql = target instanceof Date || host.target instanceof Date;
      return hasSql && isLocal(localOf(target)) && isLocal(localOf(host.target))
          ? Double.compare(numberOf(localOf(target)), numberOf(localOf(host.target)))
          : compareValues(realm, target, host.target);
    }
    if (target instanceof LocalDateTime local
        && other instanceof DateObject date
        && !Double.isNaN(date.time())) {
      return Integer.signum(
          startOf(local, realm.agent.host.timeZone())
              .compareTo(Instant.ofEpochMilli((long) date.time())));
    }
    boolean takesText =
        Strings.isString(other) && (target instanceof Period || !Double.isNaN(numberOf(target)));
    return takesText ? compareWithText(realm, target, other.toString()) : HostWrapper.NO_ORDER;
  }

  /** A date or time of {@code java.sql} as the local one that it is; any other value as it is. */
  private static Object localOf(Object value) {
    if (!ValueClasses.isLocalSqlValue(value)) {
      return value;
    }
    String text = value.toString();
    return text.contains(":") ? LocalTime.parse(text) : LocalDate.parse(text);
  }

  private static boolean isLocal(Object value) {
    return value instanceof LocalDate
        || value instanceof LocalDateTime
        || value instanceof LocalTime;
  }

  private static int compareDecimal(Realm realm, BigDecimal decimal, Object other) {
    Object exact = null;
    if (other instanceof JavaObject host) {
      exact = host.target;
    } else if (BigInts.isBigInt(other)) {
      Comparisons.chargeReading(realm, other);
      exact = new BigDecimal(BigInts.toBigInteger(other));
    } else if (Strings.isString(other)) {
      exact = TextValues.parse(realm, other.toString(), BigDecimal.class);
    }
    if (!(exact instanceof BigDecimal second)) {
      return HostWrapper.NO_ORDER;
    }
    Charges.forKey(realm, decimal);
    Charges.forKey(realm, second);
    return decimal.compareTo(second);
  }

  /** Exactly, where milliseconds as a double would blur nanoseconds. */
  @SuppressWarnings("JavaPeriodGetDays") // The months are compared too.
  private static int compareValues(Realm realm, Object one, Object other) {
    if (one instanceof Period first && other instanceof Period second) {
      long months = Long.compare(first.toTotalMonths(), second.toTotalMonths());
      int days = Integer.compare(first.getDays(), second.getDays());
      if (months * days < 0) {
        throw realm.typeError(
            "The periods " + one + " and " + other + " have no order; add each to a date");
      }
      return Long.signum(months + days);
    }
    if (one instanceof Duration first && other instanceof Duration second) {
      return Integer.signum(first.compareTo(second));
    }
    Instant first = onTimeline(one);
    Instant second = first == null ? null : onTimeline(other);
    return first == null || second == null
        ? HostWrapper.NO_ORDER
        : Integer.signum(first.compareTo(second));
  }

  private static @Nullable Instant onTimeline(Object value) {
    return value instanceof LocalDateTime local
        ? local.toInstant(ZoneOffset.UTC)
        : ValueClasses.instantOf(value);
  }

  private static int compareWithText(Realm realm, Object target, String text) {
    Object value = localOf(target);
    boolean isOnCalendar =
        value instanceof ChronoLocalDate
            || value instanceof YearMonth
            || value instanceof Year
            || onTimeline(value) != null;
    // A long number is milliseconds, as it is for a script's date. A short one was meant as a date.
    if ((!isOnCalendar || text.length() > LONGEST_DATE_OF_DIGITS)
        && !Double.isNaN(Conversions.toNumber(realm, text))) {
      return HostWrapper.NO_ORDER;
    }
    for (Class<?> form : isOnCalendar ? CALENDAR_FORMS : List.<Class<?>>of(value.getClass())) {
      Object parsed =
          form == Year.class && text.length() != 4 ? null : TextValues.parse(realm, text, form);
      if (parsed != null && isOnCalendar) {
        return compareOnCalendar(realm, value, parsed);
      } else if (parsed != null) {
        int exact = compareValues(realm, value, parsed);
        return exact != HostWrapper.NO_ORDER
            ? exact
            : Double.compare(numberOf(value), numberOf(parsed));
      }
    }
    throw realm.typeError(
        "Cannot compare a "
            + target.getClass().getSimpleName()
            + " with "
            + Descriptions.of(text)
            + "; write it in ISO 8601, as in "
            + (isOnCalendar ? "'2030-01-31' or '2030-01-31T12:00:00Z'" : "'" + value + "'"));
  }

  /**
   * Text without an offset is read in the value's own zone, or else as {@code new Date} reads it.
   */
  private static int compareOnCalendar(Realm realm, Object value, Object parsed) {
    ZoneId zone = ZoneOffset.UTC;
    if (value instanceof ChronoZonedDateTime<?> zoned) {
      zone = zoned.getZone();
    } else if (value instanceof OffsetDateTime offset) {
      zone = offset.getOffset();
    } else if (parsed instanceof LocalDateTime && ValueClasses.instantOf(value) != null) {
      zone = realm.agent.host.timeZone();
    }
    return Integer.signum(startOf(value, zone).compareTo(startOf(parsed, zone)));
  }

  private static Instant startOf(Object value, ZoneId zone) {
    if (value instanceof LocalDateTime local) {
      return local.atZone(zone).toInstant();
    } else if (value instanceof ChronoLocalDate date) {
      return LocalDate.from(date).atStartOfDay(zone).toInstant();
    } else if (value instanceof YearMonth month) {
      return startOf(month.atDay(1), zone);
    }
    return value instanceof Year year
        ? startOf(year.atDay(1), zone)
        : requireNonNull(ValueClasses.instantOf(value));
  }
}
