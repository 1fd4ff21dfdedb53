package org.lambdajs.engine.builtins.temporal.calendar;

import java.time.LocalDate;

/** The ISO months, with the years counted from any start. */
final class Gregorian extends Reckoning {
  private final int yearsAhead;

  Gregorian(int yearsAhead) {
    super(LocalDate.of(1 - yearsAhead, 1, 1).toEpochDay(), 365.2425);
    this.yearsAhead = yearsAhead;
  }

  static boolean isLeap(int isoYear) {
    return isoYear % 4 == 0 && (isoYear % 100 != 0 || isoYear % 400 == 0);
  }

  @Override
  long newYear(int year) {
    return toIso(year, 1, 1).toEpochDay();
  }

  @Override
  public int daysInMonth(int year, int month) {
    return switch (month) {
      case 2 -> isLeapYear(year) ? 29 : 28;
      case 4, 6, 9, 11 -> 30;
      default -> 31;
    };
  }

  @Override
  public boolean isLeapYear(int year) {
    return isLeap(year - yearsAhead);
  }

  @Override
  public CalendarDate dateOf(LocalDate date) {
    return new CalendarDate(
        date.getYear() + yearsAhead, date.getMonthValue(), date.getDayOfMonth());
  }

  @Override
  LocalDate toIso(int year, int month, int day) {
    return LocalDate.of(year - yearsAhead, month, day);
  }

  @Override
  CalendarDate plusMonths(int year, int month, long months) {
    long fromJanuary = month - 1 + months;
    return new CalendarDate(
        year + (int) Math.floorDiv(fromJanuary, 12), Math.floorMod(fromJanuary, 12) + 1, 1);
  }
}
