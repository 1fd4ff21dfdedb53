package org.lambdajs.engine.builtins.temporal.value;

import java.time.LocalDate;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.format.IsoText;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.runtime.Realm;

/** A {@code Temporal.PlainDate}. */
public record DateValue(LocalDate date, Calendar calendar) implements Dated {
  public static DateValue of(Realm realm, LocalDate date, Calendar calendar) {
    return new DateValue(Bounds.check(realm, date), calendar);
  }

  @Override
  public TemporalType type() {
    return TemporalType.DATE;
  }

  public String text(Annotation showCalendar) {
    return IsoText.date(date) + showCalendar.of(calendar);
  }

  @Override
  public String toString() {
    return text(Annotation.AUTO);
  }
}
