package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.LocalDateTime;
import java.time.LocalTime;
import org.lambdajs.engine.builtins.temporal.argument.Scalars;
import org.lambdajs.engine.builtins.temporal.argument.TimeFields;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.value.DateTimeValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-temporal-plaindatetime-constructor */
@Builtins("Temporal.PlainDateTime")
final class PlainDateTimeConstructor {
  private PlainDateTimeConstructor() {}

  @Constructor(length = 3, prototype = Intrinsic.TEMPORAL_DATE_TIME_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object... arguments) {
    JsObject target = TemporalFamily.requireNew(realm, newTarget, TemporalType.DATE_TIME);
    double year = Scalars.integer(realm, "year", CallArguments.at(arguments, 0));
    double month = Scalars.integer(realm, "month", CallArguments.at(arguments, 1));
    double day = Scalars.integer(realm, "day", CallArguments.at(arguments, 2));
    TimeFields time = TimeFields.of(realm, arguments, 3);
    Calendar calendar = Scalars.calendarId(realm, CallArguments.at(arguments, 9));
    LocalDateTime dateTime =
        Scalars.isoDate(realm, year, month, day)
            .atTime(time.over(realm, LocalTime.MIDNIGHT, Overflow.REJECT));
    return TemporalObject.construct(realm, target, DateTimeValue.of(realm, dateTime, calendar));
  }

  @Builtin(name = "from", length = 1)
  static Object from(Realm realm, Object self, Object item, Object options) {
    return TemporalObject.create(realm, Values.dateTime(realm, item, options));
  }

  @Builtin(name = "compare", length = 2)
  static int compare(Realm realm, Object self, Object one, Object two) {
    return Integer.signum(
        Values.dateTime(realm, one, UNDEFINED)
            .dateTime()
            .compareTo(Values.dateTime(realm, two, UNDEFINED).dateTime()));
  }
}
