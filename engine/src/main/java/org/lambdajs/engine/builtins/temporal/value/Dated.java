package org.lambdajs.engine.builtins.temporal.value;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.calendar.CalendarDate;
import org.lambdajs.engine.builtins.temporal.calendar.Era;
import org.lambdajs.engine.runtime.value.NamePool;

/** A value that has a calendar. */
public sealed interface Dated extends TemporalValue
    permits DateValue, DateTimeValue, YearMonthValue, MonthDayValue, ZonedValue {
  /** In the ISO calendar. A value that lacks a year or a day has a stand-in for it. */
  LocalDate date();

  Calendar calendar();

  default Object era() {
    Era era = calendar().eraOf(date());
    return era == null ? UNDEFINED : era.name;
  }

  default Object eraYear() {
    Era era = calendar().eraOf(date());
    return era == null ? UNDEFINED : Integer.valueOf(era.fromCalendarYear(year()));
  }

  default int year() {
    return calendar().dateOf(date()).year();
  }

  default int month() {
    return calendar().dateOf(date()).month();
  }

  default int day() {
    return calendar().dateOf(date()).day();
  }

  default String monthCode() {
    CalendarDate named = calendar().dateOf(date());
    return NamePool.intern(calendar().reckoning().codeOf(named.year(), named.month()).toString());
  }

  default int dayOfWeek() {
    return date().getDayOfWeek().getValue();
  }

  default int dayOfYear() {
    return calendar().reckoning().dayOfYear(date());
  }

  /** Only the ISO calendar numbers its weeks the same way everywhere. */
  default Object weekOfYear() {
    return calendar() == Calendar.ISO
        ? Integer.valueOf(date().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR))
        : UNDEFINED;
  }

  default Object yearOfWeek() {
    return calendar() == Calendar.ISO
        ? Integer.valueOf(date().get(IsoFields.WEEK_BASED_YEAR))
        : UNDEFINED;
  }

  default int daysInWeek() {
    return 7;
  }

  default int daysInMonth() {
    CalendarDate named = calendar().dateOf(date());
    return calendar().reckoning().daysInMonth(named.year(), named.month());
  }

  default int daysInYear() {
    return calendar().reckoning().daysInYear(year());
  }

  default int monthsInYear() {
    return calendar().reckoning().monthsInYear(year());
  }

  default boolean inLeapYear() {
    return calendar().reckoning().isLeapYear(year());
  }
}
