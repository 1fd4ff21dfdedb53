package org.lambdajs.engine.builtins.temporal.value;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.format.IsoText;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.runtime.Realm;

/** A {@code Temporal.PlainDateTime}. */
public record DateTimeValue(LocalDateTime dateTime, Calendar calendar) implements Dated {
  public static DateTimeValue of(Realm realm, LocalDateTime dateTime, Calendar calendar) {
    return new DateTimeValue(Bounds.check(realm, dateTime), calendar);
  }

  @Override
  public TemporalType type() {
    return TemporalType.DATE_TIME;
  }

  @Override
  public LocalDate date() {
    return dateTime.toLocalDate();
  }

  public LocalTime time() {
    return dateTime.toLocalTime();
  }

  /** #sec-temporal-adddurationtodatetime */
  public DateTimeValue plus(Realm realm, Span span, Overflow overflow) {
    Duration fromMidnight = span.timeWithDays().plusNanos(time().toNanoOfDay());
    long days = Math.floorDiv(fromMidnight.toSeconds(), Nanos.SECONDS_PER_DAY);
    LocalDate day = calendar.add(realm, date(), span.with(days, Duration.ZERO), overflow);
    return new DateTimeValue(day.atTime(LocalTime.MIDNIGHT.plus(fromMidnight)), calendar);
  }

  public String text(int decimals, Annotation showCalendar) {
    return IsoText.dateTime(dateTime, decimals) + showCalendar.of(calendar);
  }

  @Override
  public String toString() {
    return text(IsoText.AUTO, Annotation.AUTO);
  }
}
