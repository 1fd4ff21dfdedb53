package org.lambdajs.engine.builtins.temporal.calendar;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Descriptions;

/** The fields that a script gave for a date, on their way to becoming one. NaN means absent. */
public final class DateFields {
  public final Calendar calendar;
  public @Nullable String era;
  public double eraYear = Double.NaN;
  public double year = Double.NaN;
  public double month = Double.NaN;
  public @Nullable MonthCode monthCode;
  public double day = Double.NaN;

  public DateFields(Calendar calendar) {
    this.calendar = calendar;
  }

  /** Takes whichever of the year, month and day it lacks from the date. */
  public DateFields orElse(LocalDate date) {
    if (era == null && Double.isNaN(eraYear) && Double.isNaN(year)) {
      year = calendar.dateOf(date).year();
    }
    return orElseMonthDay(date);
  }

  public DateFields orElseMonthDay(LocalDate date) {
    CalendarDate known = calendar.dateOf(date);
    if (Double.isNaN(month) && monthCode == null) {
      monthCode = calendar.reckoning().codeOf(known.year(), known.month());
    }
    if (Double.isNaN(day)) {
      day = known.day();
    }
    return this;
  }

  /** #sec-temporal-calendardatefromfields */
  public LocalDate toDate(Realm realm, Overflow overflow) {
    return Bounds.check(realm, toUncheckedDate(realm, overflow));
  }

  /** #sec-temporal-calendaryearmonthfromfields */
  public LocalDate toYearMonth(Realm realm, Overflow overflow) {
    day = 1;
    return Bounds.checkMonth(realm, toUncheckedDate(realm, overflow));
  }

  /** #sec-temporal-calendarmonthdayfromfields */
  public LocalDate toMonthDay(Realm realm, Overflow overflow) {
    boolean iso = calendar == Calendar.ISO;
    resolve(realm, !iso && (monthCode == null || !Double.isNaN(month)));
    if (iso) {
      // Any year will do here, since it only decides the length of February.
      year = Double.isNaN(year) ? ReferenceDates.YEAR : year % 400;
      return toUncheckedDate(realm, overflow).withYear(ReferenceDates.YEAR);
    }
    if (Double.isNaN(year)) {
      return ReferenceDates.find(realm, calendar, requireNonNull(monthCode), day, overflow);
    }
    Reckoning rules = calendar.reckoning();
    int known = Bounds.checkYear(realm, year);
    Bounds.require(
        realm,
        Bounds.containsDay(rules.newYear(known))
            || Bounds.containsDay(rules.newYear(known + 1) - 1));
    CalendarDate date = rules.dateOf(toUncheckedDate(realm, overflow));
    return ReferenceDates.find(
        realm, calendar, rules.codeOf(known, date.month()), date.day(), overflow);
  }

  private LocalDate toUncheckedDate(Realm realm, Overflow overflow) {
    resolve(realm, true);
    Reckoning rules = calendar.reckoning();
    int known = Bounds.checkYear(realm, year);
    int position;
    if (monthCode == null) {
      position = overflow.fit(realm, "month", month, 1, rules.monthsInYear(known));
    } else {
      position = calendar.monthOf(realm, known, monthCode, overflow);
      if (!Double.isNaN(month) && month != position) {
        throw realm.rangeError(
            "month and monthCode disagree: " + monthCode + " is month " + position);
      }
    }
    return rules.toIso(
        known, position, overflow.fit(realm, "day", day, 1, rules.daysInMonth(known, position)));
  }

  /** #sec-temporal-calendarresolvefields; whatever is missing is reported before what is wrong. */
  private void resolve(Realm realm, boolean needsYear) {
    if ((era == null) != Double.isNaN(eraYear)) {
      throw realm.typeError("era and eraYear must be given together");
    }
    if (needsYear && era == null && Double.isNaN(year)) {
      throw realm.typeError(
          calendar.hasEras() ? "year, or era and eraYear, is required" : "year is required");
    }
    if (Double.isNaN(day)) {
      throw realm.typeError("day is required");
    }
    if (monthCode == null && Double.isNaN(month)) {
      throw realm.typeError("month or monthCode is required");
    }
    if (era != null) {
      double implied = findEra(realm, era).toCalendarYear(eraYear);
      if (!Double.isNaN(year) && year != implied) {
        throw realm.rangeError("year disagrees with era and eraYear");
      }
      year = implied;
    }
    if (monthCode != null && !calendar.reckoning().knows(monthCode)) {
      throw realm.rangeError("The " + calendar.id + " calendar has no month " + monthCode);
    }
  }

  private Era findEra(Realm realm, String name) {
    StringJoiner known = new StringJoiner(", ");
    for (Era candidate : calendar.eras()) {
      if (candidate.isCalled(name)) {
        return candidate;
      }
      known.add(candidate.name);
    }
    throw realm.rangeError(
        "The "
            + calendar.id
            + " calendar has no era "
            + Descriptions.of(name)
            + "; it has "
            + known);
  }
}
