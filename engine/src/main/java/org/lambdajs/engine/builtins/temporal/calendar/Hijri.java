package org.lambdajs.engine.builtins.temporal.calendar;

/** The tabular Islamic calendar, with 11 leap years in 30. */
class Hijri extends Reckoning {
  static final long FRIDAY_EPOCH = -492_148;
  static final long THURSDAY_EPOCH = FRIDAY_EPOCH - 1;

  private final long epoch;

  Hijri(long epoch) {
    super(epoch, 354 + 11 / 30.0);
    this.epoch = epoch;
  }

  @Override
  long newYear(int year) {
    return epoch + 354L * (year - 1) + Math.floorDiv(11 * year + 3, 30);
  }

  @Override
  public int daysInMonth(int year, int month) {
    return month % 2 == 1 || (month == 12 && isLeapYear(year)) ? 30 : 29;
  }

  @Override
  public boolean isLeapYear(int year) {
    return daysInYear(year) > 354;
  }
}
