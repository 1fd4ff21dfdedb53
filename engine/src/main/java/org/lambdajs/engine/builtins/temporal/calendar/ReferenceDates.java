package org.lambdajs.engine.builtins.temporal.calendar;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.runtime.Realm;

/** Chooses the one ISO date that stands for a month and day without a year. */
public final class ReferenceDates {
  /** The first ISO leap year after 1970. */
  public static final int YEAR = 1972;

  private static final LocalDate EARLIEST = LocalDate.of(1900, 1, 1);
  private static final LocalDate PREFERRED = LocalDate.of(YEAR, 12, 31);
  private static final LocalDate LATEST = LocalDate.of(2035, 12, 31);

  private ReferenceDates() {}

  /** #sec-temporal-nonisomonthdaytoisoreferencedate */
  static LocalDate find(
      Realm realm, Calendar calendar, MonthCode code, double day, Overflow overflow) {
    int wanted = overflow.fit(realm, "day", day, 1, calendar.followsTheSky() ? 30 : 31);
    MonthCode month = code;
    while (true) {
      LocalDate date = search(realm, calendar.reckoning(), month, wanted);
      if (date != null) {
        return date;
      }
      if (overflow == Overflow.REJECT) {
        throw realm.rangeError(
            "Month " + code + " of the " + calendar.id + " calendar has no day " + wanted);
      }
      if (month.leap() && calendar.followsTheSky()) {
        month = new MonthCode(month.number(), false);
      } else {
        wanted--;
      }
    }
  }

  /** The last such day up to 1972, or else the first after it. */
  private static @Nullable LocalDate search(Realm realm, Reckoning rules, MonthCode code, int day) {
    int preferred = rules.dateOf(PREFERRED).year();
    int earliest = rules.dateOf(EARLIEST).year();
    int latest = rules.dateOf(LATEST).year();
    realm.agent.charge(latest - earliest);
    for (int year = preferred; year >= earliest; year--) {
      LocalDate date = dateIn(rules, year, code, day);
      if (date != null && !date.isAfter(PREFERRED) && !date.isBefore(EARLIEST)) {
        return date;
      }
    }
    for (int year = preferred; year <= latest; year++) {
      LocalDate date = dateIn(rules, year, code, day);
      if (date != null && !date.isAfter(LATEST)) {
        return date;
      }
    }
    return null;
  }

  private static @Nullable LocalDate dateIn(Reckoning rules, int year, MonthCode code, int day) {
    int month = rules.monthOf(year, code);
    return rules.has(year, code) && day <= rules.daysInMonth(year, month)
        ? rules.toIso(year, month, day)
        : null;
  }
}
