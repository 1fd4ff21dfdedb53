package org.lambdajs.engine.builtins.temporal;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.LocalDate;
import org.lambdajs.engine.builtins.temporal.argument.Measure;
import org.lambdajs.engine.builtins.temporal.argument.PropertyBag;
import org.lambdajs.engine.builtins.temporal.argument.TemporalOptions;
import org.lambdajs.engine.builtins.temporal.argument.Values;
import org.lambdajs.engine.builtins.temporal.calendar.DateFields;
import org.lambdajs.engine.builtins.temporal.difference.Origin;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.DateValue;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalType;
import org.lambdajs.engine.builtins.temporal.value.YearMonthValue;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-properties-of-the-temporal-plainyearmonth-prototype-object */
@Builtins(value = "Temporal.PlainYearMonth.prototype", tag = "Temporal.PlainYearMonth")
@Link(name = "constructor", to = Intrinsic.TEMPORAL_YEAR_MONTH)
final class PlainYearMonthPrototype {
  private PlainYearMonthPrototype() {}

  static YearMonthValue require(Realm realm, Object self) {
    return (YearMonthValue) TemporalObject.require(realm, self, TemporalType.YEAR_MONTH);
  }

  @Getter("calendarId")
  static Object calendarId(Realm realm, Object self) {
    return require(realm, self).calendar().id;
  }

  @Getter("era")
  static Object era(Realm realm, Object self) {
    return require(realm, self).era();
  }

  @Getter("eraYear")
  static Object eraYear(Realm realm, Object self) {
    return require(realm, self).eraYear();
  }

  @Getter("year")
  static int year(Realm realm, Object self) {
    return require(realm, self).year();
  }

  @Getter("month")
  static int month(Realm realm, Object self) {
    return require(realm, self).month();
  }

  @Getter("monthCode")
  static Object monthCode(Realm realm, Object self) {
    return require(realm, self).monthCode();
  }

  @Getter("daysInMonth")
  static int daysInMonth(Realm realm, Object self) {
    return require(realm, self).daysInMonth();
  }

  @Getter("daysInYear")
  static int daysInYear(Realm realm, Object self) {
    return require(realm, self).daysInYear();
  }

  @Getter("monthsInYear")
  static int monthsInYear(Realm realm, Object self) {
    return require(realm, self).monthsInYear();
  }

  @Getter("inLeapYear")
  static boolean inLeapYear(Realm realm, Object self) {
    return require(realm, self).inLeapYear();
  }

  @Builtin(name = "with", length = 1)
  static Object with(Realm realm, Object self, Object changes, Object options) {
    YearMonthValue value = require(realm, self);
    DateFields fields =
        PropertyBag.changes(realm, changes, value.calendar(), PropertyBag.YEAR | PropertyBag.MONTH)
            .date;
    LocalDate date =
        fields.orElse(value.date()).toYearMonth(realm, TemporalOptions.overflowOf(realm, options));
    return TemporalObject.create(realm, new YearMonthValue(date, value.calendar()));
  }

  @Builtin(name = "add", length = 1)
  static Object add(Realm realm, Object self, Object duration, Object options) {
    return TemporalObject.create(realm, move(realm, require(realm, self), 1, duration, options));
  }

  @Builtin(name = "subtract", length = 1)
  static Object subtract(Realm realm, Object self, Object duration, Object options) {
    return TemporalObject.create(realm, move(realm, require(realm, self), -1, duration, options));
  }

  private static YearMonthValue move(
      Realm realm, YearMonthValue value, int sign, Object duration, Object options) {
    Span span = Values.duration(realm, duration).times(sign).span();
    Overflow overflow = TemporalOptions.overflowOf(realm, options);
    if (span.weeks() != 0 || !span.timeWithDays().isZero()) {
      throw realm.rangeError(
          "A year and month moves only by years and months; use toPlainDate() first");
    }
    LocalDate moved = value.calendar().add(realm, firstDay(realm, value).date(), span, overflow);
    return YearMonthValue.containing(realm, moved, value.calendar());
  }

  @Builtin(name = "until", length = 1)
  static Object until(Realm realm, Object self, Object other, Object options) {
    return TemporalObject.create(realm, distance(realm, require(realm, self), 1, other, options));
  }

  @Builtin(name = "since", length = 1)
  static Object since(Realm realm, Object self, Object other, Object options) {
    return TemporalObject.create(realm, distance(realm, require(realm, self), -1, other, options));
  }

  private static DurationValue distance(
      Realm realm, YearMonthValue value, int sign, Object other, Object options) {
    YearMonthValue end = Values.yearMonth(realm, other, UNDEFINED);
    value.calendar().requireSame(realm, end.calendar());
    Measure measure = Measure.read(realm, options, sign, value.type());
    if (value.date().equals(end.date())) {
      return DurationValue.of(realm, Span.ZERO, Unit.DAY);
    }
    return Origin.of(realm, firstDay(realm, value))
        .untilDate(firstDay(realm, end).date(), Unit.MONTH, measure.largest(), measure.rounding())
        .times(sign);
  }

  private static DateValue firstDay(Realm realm, YearMonthValue value) {
    return DateValue.of(realm, value.calendar().startOfMonth(value.date()), value.calendar());
  }

  @Builtin(name = "equals", length = 1)
  static boolean isEqual(Realm realm, Object self, Object other) {
    YearMonthValue value = require(realm, self);
    YearMonthValue that = Values.yearMonth(realm, other, UNDEFINED);
    return value.date().equals(that.date()) && value.calendar() == that.calendar();
  }

  @Builtin(name = "toPlainDate", length = 1)
  static Object toPlainDate(Realm realm, Object self, Object item) {
    YearMonthValue value = require(realm, self);
    DateFields fields = new DateFields(value.calendar()).orElse(value.date());
    fields.day = PropertyBag.read(realm, item, value.calendar(), PropertyBag.DAY).date.day;
    return TemporalObject.create(
        realm, new DateValue(fields.toDate(realm, Overflow.CONSTRAIN), value.calendar()));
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
    return TemporalFamily.localize(realm, self, TemporalType.YEAR_MONTH, locales, options);
  }

  @Builtin(name = "valueOf", length = 0)
  static Object valueOf(Realm realm, Object self) {
    return TemporalFamily.refuseOperators(realm, TemporalType.YEAR_MONTH);
  }
}
