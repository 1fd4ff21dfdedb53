package org.lambdajs.engine.builtins.temporal.calendar;

/** The Hebrew calendar, from Tishrei. Seven years in 19 have Adar I as their sixth month. */
final class Hebrew extends Reckoning {
  private static final long EPOCH = -2_092_590;
  private static final int ADAR_I = 6;

  /** Time is counted in parts, and a month is 29 days and so many of them. */
  private static final int PARTS_PER_DAY = 25_920;

  private static final int EXTRA_PARTS_PER_MONTH = 13_753;

  /** The first new moon, and 6 hours that move one after noon to the next day. */
  private static final int FIRST_PARTS = 12_084;

  Hebrew() {
    super(EPOCH, 365.246822);
  }

  @Override
  long newYear(int year) {
    long start = tentativeStart(year);
    // Two more postponements keep a year from having 356 or 382 days.
    if (tentativeStart(year + 1) - start == 356) {
      return EPOCH + start + 2;
    }
    return EPOCH + start + (start - tentativeStart(year - 1) == 382 ? 1 : 0);
  }

  /** The day of the new moon, or the next if that is a Sunday, Wednesday or Friday. */
  private long tentativeStart(int year) {
    long months = monthsBefore(year);
    long day =
        29 * months + Math.floorDiv(FIRST_PARTS + EXTRA_PARTS_PER_MONTH * months, PARTS_PER_DAY);
    int fromMonday = Math.floorMod(day, 7);
    return fromMonday == 2 || fromMonday == 4 || fromMonday == 6 ? day + 1 : day;
  }

  @Override
  public int daysInMonth(int year, int month) {
    MonthCode code = codeOf(year, month);
    return switch (code.number()) {
      case 2 -> daysInYear(year) % 10 == 5 ? 30 : 29;
      case 3 -> daysInYear(year) % 10 == 3 ? 29 : 30;
      default -> 29 + code.number() % 2;
    };
  }

  @Override
  public boolean isLeapYear(int year) {
    return monthsInYear(year) == 13;
  }

  @Override
  public int monthsInYear(int year) {
    return (int) (monthsBefore(year + 1) - monthsBefore(year));
  }

  @Override
  long monthsBefore(int year) {
    return Math.floorDiv(235L * year - 234, 19);
  }

  @Override
  int leapMonth(int year) {
    return isLeapYear(year) ? ADAR_I : 0;
  }

  @Override
  boolean knows(MonthCode code) {
    return code.leap() ? code.number() == ADAR_I - 1 : code.number() <= 12;
  }

  @Override
  int substituteFor(MonthCode leap) {
    return leap.number() + 1;
  }
}
