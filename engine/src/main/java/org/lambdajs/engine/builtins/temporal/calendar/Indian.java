package org.lambdajs.engine.builtins.temporal.calendar;

import java.time.LocalDate;

/** The Indian national calendar, which keeps step with the Gregorian one. */
final class Indian extends Reckoning {
  private static final int YEARS_BEHIND = 78;

  /** March 22, or March 21 in a leap year. */
  private static final int FIRST_DAY_OF_ISO_YEAR = 81;

  Indian() {
    super(-690_593, 365.2425);
  }

  @Override
  long newYear(int year) {
    return LocalDate.ofYearDay(year + YEARS_BEHIND, FIRST_DAY_OF_ISO_YEAR).toEpochDay();
  }

  @Override
  public int daysInMonth(int year, int month) {
    return month > 6 || (month == 1 && !isLeapYear(year)) ? 30 : 31;
  }

  @Override
  public boolean isLeapYear(int year) {
    return Gregorian.isLeap(year + YEARS_BEHIND);
  }
}
