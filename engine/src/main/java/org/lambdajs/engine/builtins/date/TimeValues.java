package org.lambdajs.engine.builtins.date;

import java.time.LocalDate;

/** Milliseconds since 1970, to and from the seven fields of {@link DateField}. NaN is invalid. */
final class TimeValues {
  static final int SECOND = 1000;
  static final int MINUTE = 60 * SECOND;
  static final int HOUR = 60 * MINUTE;
  static final int DAY = 24 * HOUR;
  static final double MAX_TIME = 1e8 * DAY;
  static final int SHORT_YEAR_BASE = 1900;
  static final int FIELDS = 7;

  private static final int MONTHS = 12;

  /** Well beyond the last valid date, so that a large negative day can still lead back to it. */
  private static final int MAX_YEAR = 1_000_000;

  private TimeValues() {}

  static double[] split(long time) {
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(time, DAY));
    return new double[] {
      date.getYear(),
      date.getMonthValue() - 1,
      date.getDayOfMonth(),
      DateField.HOUR.of(time),
      DateField.MINUTE.of(time),
      DateField.SECOND.of(time),
      DateField.MILLISECOND.of(time)
    };
  }

  /** #sec-makedate; a field may be out of its range, and loses its fraction. */
  static double join(double... fields) {
    double day = day(whole(fields[0]), whole(fields[1])) + whole(fields[2]) - 1;
    double inDay =
        whole(fields[3]) * HOUR
            + whole(fields[4]) * MINUTE
            + whole(fields[5]) * SECOND
            + whole(fields[6]);
    double time = day * DAY + inDay;
    return Double.isFinite(time) ? time : Double.NaN;
  }

  /** The number of the month's first day. */
  private static double day(double year, double month) {
    double fullYear = year + Math.floor(month / MONTHS);
    if (!(Math.abs(fullYear) <= MAX_YEAR)) {
      return Double.NaN;
    }
    return (double)
        LocalDate.of((int) fullYear, Math.floorMod((long) month, MONTHS) + 1, 1).toEpochDay();
  }

  /** #sec-timeclip */
  static double clip(double time) {
    return Math.abs(time) <= MAX_TIME ? whole(time) : Double.NaN;
  }

  /** #sec-makefullyear */
  static double fullYear(double year) {
    return year > -1 && year < 100 ? SHORT_YEAR_BASE + whole(year) : year;
  }

  private static double whole(double value) {
    return (value < 0 ? Math.ceil(value) : Math.floor(value)) + 0.0;
  }
}
