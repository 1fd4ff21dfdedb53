package org.lambdajs.interop.convert;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.value.DateTimeValue;
import org.lambdajs.engine.builtins.temporal.value.DateValue;
import org.lambdajs.engine.builtins.temporal.value.Dated;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.InstantValue;
import org.lambdajs.engine.builtins.temporal.value.MonthDayValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalValue;
import org.lambdajs.engine.builtins.temporal.value.TimeValue;
import org.lambdajs.engine.builtins.temporal.value.YearMonthValue;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Misfit;
import org.lambdajs.interop.type.JavaType;

/** Converts Temporal values to their twins in {@code java.time}. */
final class TemporalToJava {
  private TemporalToJava() {}

  /**
   * Whether it is a Temporal object with a twin of that type, even one that would lose something.
   */
  static boolean takes(JsObject object, Class<?> wanted) {
    if (object instanceof TemporalObject temporal) {
      for (Class<?> twin : twinsOf(temporal.value)) {
        if (wanted.isAssignableFrom(twin)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A conversion with a loss is chosen only when nothing else fits, and then says what is lost. */
  static int rank(Bridge bridge, JsObject object, JavaType type) {
    bridge.realm.agent.requireHeadroom();
    TemporalValue value = ((TemporalObject) object).value;
    Class<?> twin = choose(value, type.raw);
    return twinsOf(value).indexOf(twin)
        + (loss(value, twin, type.raw) == null ? 0 : Rank.LAST_RESORT);
  }

  static Object convert(Bridge bridge, JsObject object, JavaType type) {
    bridge.realm.agent.requireHeadroom();
    TemporalValue value = ((TemporalObject) object).value;
    Class<?> twin = choose(value, type.raw);
    String loss = loss(value, twin, type.raw);
    if (loss != null) {
      throw new Misfit(
          "the "
              + value.type().className
              + " "
              + value
              + " does not convert to "
              + type
              + ", which "
              + loss);
    }
    return create(value, twin);
  }

  /** The best comes first. */
  private static List<Class<?>> twinsOf(TemporalValue value) {
    return switch (value.type()) {
      case DATE -> List.of(LocalDate.class);
      case TIME -> List.of(LocalTime.class);
      case DATE_TIME -> List.of(LocalDateTime.class);
      case YEAR_MONTH -> List.of(YearMonth.class);
      case MONTH_DAY -> List.of(MonthDay.class);
      case INSTANT -> List.of(Instant.class, Date.class);
      case ZONED -> List.of(ZonedDateTime.class, OffsetDateTime.class);
      case DURATION ->
          ((DurationValue) value).largestUnit().isDate()
              ? List.of(Period.class, Duration.class)
              : List.of(Duration.class, Period.class);
    };
  }

  private static Class<?> choose(TemporalValue value, Class<?> wanted) {
    Class<?> best = twinsOf(value).get(0);
    return wanted.isAssignableFrom(best) ? best : wanted;
  }

  /** What the twin can't hold, or null. */
  private static @Nullable String loss(TemporalValue value, Class<?> twin, Class<?> wanted) {
    if (value instanceof Dated dated && dated.calendar() != Calendar.ISO) {
      boolean isPartial = value instanceof YearMonthValue || value instanceof MonthDayValue;
      return "has only the ISO calendar" + (isPartial ? "" : "; use withCalendar('iso8601')");
    }
    if (value instanceof ZonedValue zoned && zoned.zone().toJava() == null) {
      return "has no offset of more than 18 hours";
    }
    if (value instanceof InstantValue exact
        && twin == Date.class
        && !exact.instant().equals(exact.instant().truncatedTo(ChronoUnit.MILLIS))) {
      return "has only milliseconds; use round('millisecond')";
    }
    if (!(value instanceof DurationValue duration)) {
      return null;
    }
    Span span = duration.span();
    if (twin == Duration.class) {
      return duration.largestUnit().needsCalendar()
          ? "has no years, months or weeks; use round() with relativeTo"
          : null;
    }
    if (!span.time().isZero()) {
      return wanted == Period.class
          ? "has no hours or smaller units"
          : "takes either dates or a time, and not both";
    }
    long largest =
        Math.max(
            Math.abs(span.weeks() * 7 + span.days()),
            Math.max(Math.abs(span.years()), Math.abs(span.months())));
    return largest > Integer.MAX_VALUE ? "has no field beyond 2^31" : null;
  }

  private static Object create(TemporalValue value, Class<?> twin) {
    return switch (value.type()) {
      case DATE -> ((DateValue) value).date();
      case TIME -> ((TimeValue) value).time();
      case DATE_TIME -> ((DateTimeValue) value).dateTime();
      case YEAR_MONTH -> YearMonth.from(((YearMonthValue) value).date());
      case MONTH_DAY -> MonthDay.from(((MonthDayValue) value).date());
      case INSTANT -> {
        Instant instant = ((InstantValue) value).instant();
        yield twin == Date.class ? Date.from(instant) : instant;
      }
      case ZONED -> {
        ZonedValue zoned = (ZonedValue) value;
        ZonedDateTime dateTime = zoned.instant().atZone(requireNonNull(zoned.zone().toJava()));
        yield twin == OffsetDateTime.class ? dateTime.toOffsetDateTime() : dateTime;
      }
      case DURATION -> {
        Span span = ((DurationValue) value).span();
        yield twin == Duration.class
            ? span.timeWithDays()
            : Period.of(
                (int) span.years(), (int) span.months(), (int) (span.weeks() * 7 + span.days()));
      }
    };
  }
}
