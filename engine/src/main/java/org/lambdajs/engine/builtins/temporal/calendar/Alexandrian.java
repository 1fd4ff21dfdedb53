package org.lambdajs.engine.builtins.temporal.calendar;

/** The Coptic and Ethiopian years: twelve months of 30 days, and a thirteenth of 5 or 6. */
final class Alexandrian extends Reckoning {
  static final long COPTIC_EPOCH = -615_558;
  static final long ETHIOPIC_EPOCH = -716_367;

  /** 5,500 years before the Ethiopic one. */
  static final long AMETE_ALEM_EPOCH = ETHIOPIC_EPOCH - 5500 / 4 * 1461;

  private final long epoch;

  Alexandrian(long epoch) {
    super(epoch, 365.25);
    this.epoch = epoch;
  }

  @Override
  long newYear(int year) {
    return epoch + 365L * (year - 1) + Math.floorDiv(year, 4);
  }

  @Override
  public int daysInMonth(int year, int month) {
    return month < 13 ? 30 : daysInYear(year) - 360;
  }

  @Override
  public boolean isLeapYear(int year) {
    return daysInYear(year) == 366;
  }

  @Override
  public int monthsInYear(int year) {
    return 13;
  }

  @Override
  boolean knows(MonthCode code) {
    return !code.leap() && code.number() <= 13;
  }
}
