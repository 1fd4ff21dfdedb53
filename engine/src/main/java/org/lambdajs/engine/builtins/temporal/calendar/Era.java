package org.lambdajs.engine.builtins.temporal.calendar;

import java.time.LocalDate;
import java.util.List;

/** A way of counting years. It applies from its first day until the next era's. */
public final class Era {
  public final String name;

  /** The calendar's own year that is year 1 of the era. */
  private final int yearOne;

  /** -1 for an era that counts backwards. */
  private final int step;

  private final long firstDay;

  private Era(String name, int yearOne, int step, long firstDay) {
    this.name = name;
    this.yearOne = yearOne;
    this.step = step;
    this.firstDay = firstDay;
  }

  /** The latest comes first. */
  static List<Era> allOf(Calendar calendar) {
    return switch (calendar) {
      case ISO, CHINESE, DANGI -> List.of();
      case BUDDHIST -> List.of(endless("be", 1));
      case COPTIC, HEBREW -> List.of(endless("am", 1));
      case ETHIOAA -> List.of(endless("aa", 1));
      case ETHIOPIC -> List.of(fromYearOne(calendar, "am"), endless("aa", -5499));
      case GREGORY -> List.of(fromYearOne(calendar, "ce"), backwards("bce"));
      case INDIAN -> List.of(endless("shaka", 1));
      case ISLAMIC_CIVIL, ISLAMIC_TBLA, ISLAMIC_UMALQURA ->
          List.of(fromYearOne(calendar, "ah"), backwards("bh"));
      case JAPANESE ->
          List.of(
              reign("reiwa", 2019, 5, 1),
              reign("heisei", 1989, 1, 8),
              reign("showa", 1926, 12, 25),
              reign("taisho", 1912, 7, 30),
              // Japan took up the Gregorian months only in the sixth year of Meiji.
              new Era("meiji", 1868, 1, LocalDate.of(1873, 1, 1).toEpochDay()),
              fromYearOne(calendar, "ce"),
              backwards("bce"));
      case PERSIAN -> List.of(endless("ap", 1));
      case ROC -> List.of(fromYearOne(calendar, "roc"), backwards("broc"));
    };
  }

  private static Era endless(String name, int yearOne) {
    return new Era(name, yearOne, 1, Long.MIN_VALUE);
  }

  private static Era backwards(String name) {
    return new Era(name, 0, -1, Long.MIN_VALUE);
  }

  private static Era fromYearOne(Calendar calendar, String name) {
    return new Era(name, 1, 1, calendar.reckoning().newYear(1));
  }

  private static Era reign(String name, int year, int month, int day) {
    return new Era(name, year, 1, LocalDate.of(year, month, day).toEpochDay());
  }

  public int fromCalendarYear(int year) {
    return (year - yearOne) * step + 1;
  }

  double toCalendarYear(double eraYear) {
    return yearOne + (eraYear - 1) * step;
  }

  boolean hasBegun(LocalDate date) {
    return date.toEpochDay() >= firstDay;
  }

  boolean isCalled(String text) {
    return name.equals(
        switch (text) {
          case "ad" -> "ce";
          case "bc" -> "bce";
          default -> text;
        });
  }
}
