package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.LocalDate;
import org.lambdajs.engine.builtins.temporal.argument.Scalars;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.builtins.temporal.value.YearMonthValue;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-temporal-plainyearmonth-constructor */
@Builtins("Temporal.PlainYearMonth")
final class PlainYearMonthConstructor {
  private PlainYearMonthConstructor() {}

  @Constructor(length = 2, prototype = Intrinsic.TEMPORAL_YEAR_MONTH_PROTOTYPE)
  static Object construct(
      Realm realm, Object newTarget, Object year, Object month, Object calendarId, Object day) {
    JsObject target = TemporalFamily.requireNew(realm, newTarget, TemporalType.YEAR_MONTH);
    double isoYear = Scalars.integer(realm, "year", year);
    double isoMonth = Scalars.integer(realm, "month", month);
    Calendar calendar = Scalars.calendarId(realm, calendarId);
    LocalDate date =
        Scalars.isoDate(realm, isoYear, isoMonth, Scalars.integerOr(realm, "day", day, 1));
    return TemporalObject.construct(
        realm, target, new YearMonthValue(Bounds.checkMonth(realm, date), calendar));
  }

  @Builtin(name = "from", length = 1)
  static Object from(Realm realm, Object self, Object item, Object options) {
    return TemporalObject.create(realm, Values.yearMonth(realm, item, options));
  }

  @Builtin(name = "compare", length = 2)
  static int compare(Realm realm, Object self, Object one, Object two) {
    return Integer.signum(
        Values.yearMonth(realm, one, UNDEFINED)
            .date()
            .compareTo(Values.yearMonth(realm, two, UNDEFINED).date()));
  }
}
