package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.LocalDate;
import org.lambdajs.engine.builtins.temporal.argument.PropertyBag;
import org.lambdajs.engine.builtins.temporal.argument.TemporalOptions;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.calendar.DateFields;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.value.DateValue;
import org.lambdajs.engine.builtins.temporal.value.MonthDayValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-properties-of-the-temporal-plainmonthday-prototype-object */
@Builtins(value = "Temporal.PlainMonthDay.prototype", tag = "Temporal.PlainMonthDay")
@Link(name = "constructor", to = Intrinsic.TEMPORAL_MONTH_DAY)
final class PlainMonthDayPrototype {
  private PlainMonthDayPrototype() {}

  static MonthDayValue require(Realm realm, Object self) {
    return (MonthDayValue) TemporalObject.require(realm, self, TemporalType.MONTH_DAY);
  }

  @Getter("calendarId")
  static Object calendarId(Realm realm, Object self) {
    return require(realm, self).calendar().id;
  }

  @Getter("monthCode")
  static Object monthCode(Realm realm, Object self) {
    return require(realm, self).monthCode();
  }

  @Getter("day")
  static int day(Realm realm, Object self) {
    return require(realm, self).day();
  }

  @Builtin(name = "with", length = 1)
  static Object with(Realm realm, Object self, Object changes, Object options) {
    MonthDayValue value = require(realm, self);
    DateFields fields =
        PropertyBag.changes(realm, changes, value.calendar(), PropertyBag.DATE).date;
    LocalDate date =
        fields
            .orElseMonthDay(value.date())
            .toMonthDay(realm, TemporalOptions.overflowOf(realm, options));
    return TemporalObject.create(realm, new MonthDayValue(date, value.calendar()));
  }

  @Builtin(name = "equals", length = 1)
  static boolean isEqual(Realm realm, Object self, Object other) {
    MonthDayValue value = require(realm, self);
    MonthDayValue that = Values.monthDay(realm, other, UNDEFINED);
    return value.date().equals(that.date()) && value.calendar() == that.calendar();
  }

  @Builtin(name = "toPlainDate", length = 1)
  static Object toPlainDate(Realm realm, Object self, Object item) {
    MonthDayValue value = require(realm, self);
    DateFields fields = PropertyBag.read(realm, item, value.calendar(), PropertyBag.YEAR).date;
    LocalDate date = fields.orElseMonthDay(value.date()).toDate(realm, Overflow.CONSTRAIN);
    return TemporalObject.create(realm, new DateValue(date, value.calendar()));
  }

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self, Object options) {
    return Strings.made(
        realm, require(realm, self).text(TemporalOptions.of(realm, options).showCalendar()));
  }

  @Builtin(name = "toJSON", length = 0)
  static Object toJson(Realm realm, Object self) {
    return Strings.made(realm, require(realm, self).toString());
  }

  @Builtin(name = "toLocaleString", length = 0)
  static Object toLocaleString(Realm realm, Object self, Object locales, Object options) {
    return TemporalFamily.localize(realm, self, TemporalType.MONTH_DAY, locales, options);
  }

  @Builtin(name = "valueOf", length = 0)
  static Object valueOf(Realm realm, Object self) {
    return TemporalFamily.refuseOperators(realm, TemporalType.MONTH_DAY);
  }
}
