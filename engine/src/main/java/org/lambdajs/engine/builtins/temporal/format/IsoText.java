package org.lambdajs.engine.builtins.temporal.format;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.lambdajs.engine.builtins.temporal.iso.Direction;

/** Writes dates, times and offsets. */
public final class IsoText {
  /** In place of a number of decimals: as many as are needed. */
  public static final int AUTO = -1;

  /** In place of a number of decimals: not even the seconds. */
  public static final int MINUTES = -2;

  private IsoText() {}

  public static String date(LocalDate date) {
    return yearMonth(date) + "-" + pad(date.getDayOfMonth(), 2);
  }

  public static String yearMonth(LocalDate date) {
    int year = date.getYear();
    String digits =
        year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? "-" : "+") + pad(Math.abs(year), 6);
    return digits + "-" + pad(date.getMonthValue(), 2);
  }

  public static String monthDay(LocalDate date) {
    return pad(date.getMonthValue(), 2) + "-" + pad(date.getDayOfMonth(), 2);
  }

  public static String time(LocalTime time, int decimals) {
    String minutes = pad(time.getHour(), 2) + ":" + pad(time.getMinute(), 2);
    return decimals == MINUTES
        ? minutes
        : minutes + ":" + pad(time.getSecond(), 2) + fraction(time.getNano(), decimals);
  }

  public static String dateTime(LocalDateTime dateTime, int decimals) {
    return date(dateTime.toLocalDate()) + "T" + time(dateTime.toLocalTime(), decimals);
  }

  /** With its point, or empty. */
  public static String fraction(int nanos, int decimals) {
    if (decimals == 0 || (decimals == AUTO && nanos == 0)) {
      return "";
    }
    String digits = pad(nanos, 9);
    int end = decimals == AUTO ? 9 : decimals;
    while (decimals == AUTO && digits.charAt(end - 1) == '0') {
      end--;
    }
    return "." + digits.substring(0, end);
  }

  /** Has seconds only if they are not zero. */
  public static String offset(int seconds) {
    return (seconds < 0 ? "-" : "+")
        + time(LocalTime.ofSecondOfDay(Math.abs(seconds)), seconds % 60 == 0 ? MINUTES : 0);
  }

  public static String roundedOffset(int seconds) {
    return offset((int) Direction.HALF_EXPAND.round(seconds, 60));
  }

  private static String pad(int number, int width) {
    String digits = Integer.toString(number);
    return digits.length() >= width ? digits : "0".repeat(width - digits.length()) + digits;
  }
}
