package org.lambdajs.engine.builtins.date;

import java.util.List;
import org.lambdajs.engine.runtime.Realm;

/** The fixed formats in which a date is written. */
final class DateFormats {
  static final String INVALID = "Invalid Date";
  static final List<String> MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

  private static final List<String> WEEKDAYS =
      List.of("Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat");
  private static final int LAST_SHORT_YEAR = 9999;

  private DateFormats() {}

  /** {@code 2024-02-29T13:05:09.000Z} */
  static String iso(long time) {
    int year = DateField.YEAR.of(time);
    String yearText =
        year > LAST_SHORT_YEAR ? "+" + padded(year, 6) : padded(year, year < 0 ? 6 : 4);
    String day = padded(DateField.MONTH.of(time) + 1, 2) + "-" + dayOfMonth(time);
    return yearText
        + "-"
        + day
        + "T"
        + clock(time)
        + "."
        + padded(DateField.MILLISECOND.of(time), 3)
        + "Z";
  }

  /** {@code Thu, 29 Feb 2024 13:05:09 GMT} */
  static String utc(long time) {
    String date = dayOfMonth(time) + " " + month(time) + " " + year(time);
    return weekday(time) + ", " + date + " " + clock(time) + " GMT";
  }

  static String full(Realm realm, long time) {
    return date(realm, time) + " " + time(realm, time);
  }

  /** {@code Thu Feb 29 2024} */
  static String date(Realm realm, long time) {
    long local = time + HostZone.offset(realm, time);
    return weekday(local) + " " + month(local) + " " + dayOfMonth(local) + " " + year(local);
  }

  /** {@code 14:05:09 GMT+0100 (Central European Standard Time)} */
  static String time(Realm realm, long time) {
    int offset = HostZone.offset(realm, time);
    int minutes = Math.abs(offset) / TimeValues.MINUTE;
    String zone =
        (offset < 0 ? "GMT-" : "GMT+") + padded(minutes / 60, 2) + padded(minutes % 60, 2);
    return clock(time + offset) + " " + zone + " (" + HostZone.name(realm, time) + ")";
  }

  private static String year(long time) {
    return padded(DateField.YEAR.of(time), 4);
  }

  private static String month(long time) {
    return MONTHS.get(DateField.MONTH.of(time));
  }

  private static String dayOfMonth(long time) {
    return padded(DateField.DAY.of(time), 2);
  }

  private static String weekday(long time) {
    return WEEKDAYS.get(DateField.WEEKDAY.of(time));
  }

  private static String clock(long time) {
    return padded(DateField.HOUR.of(time), 2)
        + ":"
        + padded(DateField.MINUTE.of(time), 2)
        + ":"
        + padded(DateField.SECOND.of(time), 2);
  }

  private static String padded(int value, int width) {
    String digits = Integer.toString(Math.abs(value));
    return (value < 0 ? "-" : "") + "0".repeat(Math.max(width - digits.length(), 0)) + digits;
  }
}
