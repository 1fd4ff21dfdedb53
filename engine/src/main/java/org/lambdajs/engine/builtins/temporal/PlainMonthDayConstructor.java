package org.lambdajs.engine.builtins.temporal;

import java.time.LocalDate;
import org.lambdajs.engine.builtins.temporal.argument.Scalars;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.calendar.ReferenceDates;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.value.MonthDayValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-temporal-plainmonthday-constructor */
@Builtins("Temporal.PlainMonthDay")
final class PlainMonthDayConstructor {
  private PlainMonthDayConstructor() {}

  @Constructor(length = 2, prototype = Intrinsic.TEMPORAL_MONTH_DAY_PROTOTYPE)
  static Object construct(
      Realm realm, Object newTarget, Object month, Object day, Object calendarId, Object year) {
    JsObject target = TemporalFamily.requireNew(realm, newTarget, TemporalType.MONTH_DAY);
    double isoMonth = Scalars.integer(realm, "month", month);
    double isoDay = Scalars.integer(realm, "day", day);
    Calendar calendar = Scalars.calendarId(realm, calendarId);
    double isoYear = Scalars.integerOr(realm, "year", year, ReferenceDates.YEAR);
    LocalDate date = Scalars.isoDate(realm, isoYear, isoMonth, isoDay);
    return TemporalObject.construct(
        realm, target, new MonthDayValue(Bounds.check(realm, date), calendar));
  }

  @Builtin(name = "from", length = 1)
  static Object from(Realm realm, Object self, Object item, Object options) {
    return TemporalObject.create(realm, Values.monthDay(realm, item, options));
  }
}
