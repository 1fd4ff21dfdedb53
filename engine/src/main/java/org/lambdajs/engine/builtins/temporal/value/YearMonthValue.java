package org.lambdajs.engine.builtins.temporal.value;

import java.time.LocalDate;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.format.IsoText;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.runtime.Realm;

/** A {@code Temporal.PlainYearMonth}. */
public record YearMonthValue(LocalDate date, Calendar calendar) implements Dated {
  public static YearMonthValue containing(Realm realm, LocalDate date, Calendar calendar) {
    return new YearMonthValue(Bounds.checkMonth(realm, calendar.startOfMonth(date)), calendar);
  }

  @Override
  public TemporalType type() {
    return TemporalType.YEAR_MONTH;
  }

  public String text(Annotation showCalendar) {
    return (showCalendar.needsWholeDate(calendar) ? IsoText.date(date) : IsoText.yearMonth(date))
        + showCalendar.of(calendar);
  }

  @Override
  public String toString() {
    return text(Annotation.AUTO);
  }
}
