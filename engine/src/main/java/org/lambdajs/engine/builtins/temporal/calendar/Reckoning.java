package org.lambdajs.engine.builtins.temporal.calendar;

import java.time.LocalDate;

/** The lengths of a calendar's years and months. Days are counted from 1970-01-01. */
public abstract class Reckoning {
  private final long roughEpoch;
  private final double meanYear;

  /** The first day of year 1 and the length of a year need only be close enough to guess from. */
  Reckoning(long roughEpoch, double meanYear) {
    this.roughEpoch = roughEpoch;
    this.meanYear = meanYear;
  }

  abstract long newYear(int year);

  public abstract int daysInMonth(int year, int month);

  public abstract boolean isLeapYear(int year);

  public int monthsInYear(int year) {
    return 12;
  }

  /** The months from some fixed point up to the start of the year. */
  long monthsBefore(int year) {
    return (long) year * monthsInYear(year);
  }

  /** The position of the leap month in the year, or 0. */
  int leapMonth(int year) {
    return 0;
  }

  /** Whether any year can have the month. */
  boolean knows(MonthCode code) {
    return !code.leap() && code.number() <= 12;
  }

  /** The number of the month that stands in for a leap month in a year that lacks it. */
  int substituteFor(MonthCode leap) {
    return leap.number();
  }

  public final int daysInYear(int year) {
    return (int) (newYear(year + 1) - newYear(year));
  }

  public final int dayOfYear(LocalDate date) {
    return (int) (date.toEpochDay() - newYear(dateOf(date).year())) + 1;
  }

  public final MonthCode codeOf(int year, int month) {
    int leap = leapMonth(year);
    return new MonthCode(leap != 0 && month >= leap ? month - 1 : month, month == leap);
  }

  final boolean has(int year, MonthCode code) {
    return !code.leap() || leapMonth(year) == code.number() + 1;
  }

  /** The position of the month in the year, or of its substitute. */
  final int monthOf(int year, MonthCode code) {
    int leap = leapMonth(year);
    if (code.leap() && has(year, code)) {
      return leap;
    }
    int number = code.leap() ? substituteFor(code) : code.number();
    return leap != 0 && number >= leap ? number + 1 : number;
  }

  public CalendarDate dateOf(LocalDate date) {
    long epochDay = date.toEpochDay();
    int year = (int) Math.floor((epochDay - roughEpoch) / meanYear) + 1;
    while (newYear(year) > epochDay) {
      year--;
    }
    while (newYear(year + 1) <= epochDay) {
      year++;
    }
    int day = (int) (epochDay - newYear(year)) + 1;
    int month = 1;
    for (int length = daysInMonth(year, 1); day > length; length = daysInMonth(year, month)) {
      day -= length;
      month++;
    }
    return new CalendarDate(year, month, day);
  }

  LocalDate toIso(int year, int month, int day) {
    long epochDay = newYear(year) + day - 1;
    for (int earlier = 1; earlier < month; earlier++) {
      epochDay += daysInMonth(year, earlier);
    }
    return LocalDate.ofEpochDay(epochDay);
  }

  /** The first day of the month that comes so many after the given one. */
  CalendarDate plusMonths(int year, int month, long months) {
    long target = monthsBefore(year) + month - 1 + months;
    int guess = year;
    while (true) {
      long ahead = target - monthsBefore(guess);
      if (ahead >= 0 && ahead < monthsInYear(guess)) {
        return new CalendarDate(guess, (int) ahead + 1, 1);
      }
      // No year has more than 13 months, so each step closes most of the gap.
      int years = (int) Math.floorDiv(ahead, 13);
      guess += years == 0 ? 1 : years;
    }
  }
}
