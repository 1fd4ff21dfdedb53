package org.lambdajs.engine.builtins.temporal.calendar;

import org.jspecify.annotations.Nullable;

/**
 * The Chinese and Korean calendars, which differ only in their meridian. A month starts on the day
 * of a new moon, and month 11 holds the winter solstice. When 13 months lie between two of those,
 * the first in which the sun enters no new sign is a leap month.
 *
 * <p>ICU4J's astronomy is too coarse to match the published tables: it misses the new year of 2027.
 */
final class Lunisolar extends Reckoning {
  /** A power of two that covers the years in daily use. */
  private static final int CACHED_YEARS = 512;

  private static final double BEIJING_MEAN_TIME = 7 + 45 / 60.0 + 40 / 3600.0;
  private static final long YEAR_1900 = -25_567;
  private static final long YEAR_1912 = -21_185;
  private static final long YEAR_1929 = -14_975;
  private static final long MARCH_1954 = -5765;
  private static final long AUGUST_1961 = -3066;

  /** Bit n of {@code longMonths} is set if month n has 30 days. */
  private record Months(int year, long firstMoon, long firstDay, int leapMonth, int longMonths) {}

  private final boolean korean;

  /** Threads may race for a slot, since its entries are immutable. */
  private final @Nullable Months[] cache = new Months[CACHED_YEARS];

  Lunisolar(boolean korean) {
    super(-719_127, 365.2425);
    this.korean = korean;
  }

  @Override
  long newYear(int year) {
    return months(year).firstDay;
  }

  @Override
  public int daysInMonth(int year, int month) {
    return 29 + ((months(year).longMonths >> month) & 1);
  }

  @Override
  public boolean isLeapYear(int year) {
    return leapMonth(year) != 0;
  }

  @Override
  public int monthsInYear(int year) {
    return isLeapYear(year) ? 13 : 12;
  }

  @Override
  long monthsBefore(int year) {
    return months(year).firstMoon;
  }

  @Override
  int leapMonth(int year) {
    return months(year).leapMonth;
  }

  @Override
  boolean knows(MonthCode code) {
    return code.number() >= 1 && code.number() <= 12;
  }

  private Months months(int year) {
    int slot = year & (CACHED_YEARS - 1);
    Months known = cache[slot];
    if (known == null || known.year != year) {
      known = compute(year);
      cache[slot] = known;
    }
    return known;
  }

  private Months compute(int year) {
    long previous = solsticeMoon(year - 1);
    long current = solsticeMoon(year);
    int earlyLeap = current - previous == 13 ? monthsToLeap(year - 1, previous) : 0;
    int lateLeap = solsticeMoon(year + 1) - current == 13 ? monthsToLeap(year, current) : 0;
    long first = previous + (earlyLeap == 1 || earlyLeap == 2 ? 3 : 2);
    int leapMonth = 0;
    if (earlyLeap > 2) {
      leapMonth = earlyLeap - 1;
    } else if (lateLeap == 1 || lateLeap == 2) {
      leapMonth = 11 + lateLeap;
    }
    long firstDay = moonDay(first);
    int longMonths = 0;
    long start = firstDay;
    for (int month = 1; month <= 13; month++) {
      long next = moonDay(first + month);
      longMonths |= next - start == 30 ? 1 << month : 0;
      start = next;
    }
    return new Months(year, first, firstDay, leapMonth, longMonths);
  }

  /** The new moon that starts month 11. */
  private long solsticeMoon(int year) {
    long solstice = localDay(Sky.signEntry(year, 0));
    long moon = Sky.moonNear(solstice) + 1;
    while (moonDay(moon) > solstice) {
      moon--;
    }
    return moon;
  }

  private int monthsToLeap(int year, long solsticeMoon) {
    int month = 1;
    while (month < 12 && localDay(Sky.signEntry(year, month)) < moonDay(solsticeMoon + month + 1)) {
      month++;
    }
    return month;
  }

  private long moonDay(long moon) {
    return localDay(Sky.newMoon(moon));
  }

  private long localDay(double moment) {
    return (long) Math.floor(moment + hoursAhead(moment) / 24);
  }

  private double hoursAhead(double moment) {
    if (korean && moment >= YEAR_1912) {
      return moment >= MARCH_1954 && moment < AUGUST_1961 ? 8.5 : 9;
    }
    return moment < YEAR_1900 || (moment >= YEAR_1912 && moment < YEAR_1929)
        ? BEIJING_MEAN_TIME
        : 8;
  }
}
