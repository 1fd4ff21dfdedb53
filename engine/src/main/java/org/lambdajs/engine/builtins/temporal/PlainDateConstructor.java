package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.LocalDate;
import org.lambdajs.engine.builtins.temporal.argument.Scalars;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.value.DateValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-temporal-plaindate-constructor */
@Builtins("Temporal.PlainDate")
final class PlainDateConstructor {
  private PlainDateConstructor() {}

  @Constructor(length = 3, prototype = Intrinsic.TEMPORAL_DATE_PROTOTYPE)
  static Object construct(
      Realm realm, Object newTarget, Object year, Object month, Object day, Object calendarId) {
    JsObject target = TemporalFamily.requireNew(realm, newTarget, TemporalType.DATE);
    double isoYear = Scalars.integer(realm, "year", year);
    double isoMonth = Scalars.integer(realm, "month", month);
    double isoDay = Scalars.integer(realm, "day", day);
    Calendar calendar = Scalars.calendarId(realm, calendarId);
    LocalDate date = Scalars.isoDate(realm, isoYear, isoMonth, isoDay);
    return TemporalObject.construct(realm, target, DateValue.of(realm, date, calendar));
  }

  @Builtin(name = "from", length = 1)
  static Object from(Realm realm, Object self, Object item, Object options) {
    return TemporalObject.create(realm, Values.date(realm, item, options));
  }

  @Builtin(name = "compare", length = 2)
  static int compare(Realm realm, Object self, Object one, Object two) {
    return Integer.signum(
        Values.date(realm, one, UNDEFINED)
            .date()
            .compareTo(Values.date(realm, two, UNDEFINED).date()));
  }
}
