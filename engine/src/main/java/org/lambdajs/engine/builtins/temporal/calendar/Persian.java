package org.lambdajs.engine.builtins.temporal.calendar;

/** The Solar Hijri calendar, with 8 leap years in 33, as in the official tables up to 1498. */
final class Persian extends Reckoning {
  private static final long EPOCH = -492_268;

  Persian() {
    super(EPOCH, 365 + 8 / 33.0);
  }

  @Override
  long newYear(int year) {
    return EPOCH + 365L * (year - 1) + Math.floorDiv(8 * year + 21, 33);
  }

  @Override
  public int daysInMonth(int year, int month) {
    if (month <= 6) {
      return 31;
    }
    return month < 12 || isLeapYear(year) ? 30 : 29;
  }

  @Override
  public boolean isLeapYear(int year) {
    return daysInYear(year) == 366;
  }
}
