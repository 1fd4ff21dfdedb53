package org.lambdajs.engine.builtins.temporal.value;

import java.time.LocalDate;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.calendar.DateFields;
import org.lambdajs.engine.builtins.temporal.format.IsoText;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.runtime.Realm;

/** A {@code Temporal.PlainMonthDay}. */
public record MonthDayValue(LocalDate date, Calendar calendar) implements Dated {
  /** The month and day of the date, without its year. */
  public static MonthDayValue of(Realm realm, LocalDate date, Calendar calendar) {
    DateFields fields = new DateFields(calendar).orElseMonthDay(date);
    return new MonthDayValue(fields.toMonthDay(realm, Overflow.CONSTRAIN), calendar);
  }

  @Override
  public TemporalType type() {
    return TemporalType.MONTH_DAY;
  }

  public String text(Annotation showCalendar) {
    return (showCalendar.needsWholeDate(calendar) ? IsoText.date(date) : IsoText.monthDay(date))
        + showCalendar.of(calendar);
  }

  @Override
  public String toString() {
    return text(Annotation.AUTO);
  }
}
