package org.lambdajs.engine.builtins.date;

import org.lambdajs.engine.runtime.Realm;

/**
 * Reads the dates that browsers accept beyond the ISO format, such as {@code March 7, 2021 5:30 pm
 * EST} or {@code 2021/3/7 17:30}. The parts may come in almost any order.
 */
final class LooseDateParser {
  /** What browsers assume when there is no year. */
  private static final int DEFAULT_YEAR = 2001;

  /** A year of two digits below this is in the 21st century. */
  private static final int CENTURY_PIVOT = 50;

  private static final int LAST_DAY = 31;

  private final DateScanner in;
  private final double[] dayNumbers = {1, 1, 1};
  private int dayNumberCount;
  private boolean sawNumber;
  private int namedMonth;
  private boolean hasTime;
  private double hour;
  private double withinHour;
  private boolean hasZone;
  private double offset;

  private LooseDateParser(String text) {
    this.in = new DateScanner(text);
  }

  static double parse(Realm realm, String text) {
    LooseDateParser parser = new LooseDateParser(text);
    while (!parser.in.atEnd()) {
      if (!parser.readPart()) {
        return Double.NaN;
      }
    }
    double time = parser.midnight() + parser.timeOfDay();
    return parser.hasZone ? time - parser.offset : HostZone.toUtc(realm, time);
  }

  private boolean readPart() {
    if (in.digitsAhead() > 0) {
      return readNumber();
    }
    if (Character.isLetter(in.peek())) {
      return readWord(in.word());
    }
    char c = in.next();
    if (c == '(') {
      skipComment();
    } else if ((c == '+' || c == '-') && (hasTime || (hasZone && offset == 0))) {
      readOffset(c == '-' ? -1 : 1);
    } else if (c == '+' || c == '-' || c == ')') {
      return !sawNumber;
    }
    return true;
  }

  private boolean readNumber() {
    sawNumber = true;
    double number = in.number();
    if (in.skip(':')) {
      return !hasTime && readTime(number);
    }
    if (dayNumberCount == dayNumbers.length) {
      return false;
    }
    dayNumbers[dayNumberCount++] = number;
    in.skip('-');
    return true;
  }

  private boolean readTime(double hours) {
    hasTime = true;
    hour = hours;
    double minutes = in.digitsAhead() > 0 ? in.number() : 0;
    double seconds = in.skip(':') && in.digitsAhead() > 0 ? in.number() : 0;
    double milliseconds = in.skip('.') ? in.milliseconds() : 0;
    withinHour = minutes * TimeValues.MINUTE + seconds * TimeValues.SECOND + milliseconds;
    return minutes < 60 && seconds < 60;
  }

  private boolean readWord(String word) {
    if (hasTime && (word.equals("am") || word.equals("pm"))) {
      hour = hour > 12 ? Double.NaN : hour % 12 + (word.equals("pm") ? 12 : 0);
      return true;
    }
    for (int i = 0; i < DateFormats.MONTHS.size(); i++) {
      if (word.regionMatches(true, 0, DateFormats.MONTHS.get(i), 0, 3)) {
        namedMonth = i + 1;
        in.skip('-');
        return true;
      }
    }
    double zoneHours = zoneHours(word);
    if (sawNumber && !Double.isNaN(zoneHours)) {
      hasZone = true;
      offset = zoneHours * TimeValues.HOUR;
      return true;
    }
    // Any word may lead, which covers the names of days in every language.
    return !sawNumber && in.digitsAhead() == 0;
  }

  private static double zoneHours(String name) {
    return switch (name) {
      case "z", "ut", "utc", "gmt" -> 0;
      case "edt" -> -4;
      case "est", "cdt" -> -5;
      case "cst", "mdt" -> -6;
      case "mst", "pdt" -> -7;
      case "pst" -> -8;
      default -> Double.NaN;
    };
  }

  /** One of {@code 1}, {@code 01}, {@code 0130} and {@code 01:30}. */
  private void readOffset(int sign) {
    int digits = in.digitsAhead();
    double number = digits <= 4 ? in.number() : Double.NaN;
    double minutes;
    if (in.skip(':')) {
      minutes = number * 60 + in.number();
    } else {
      minutes = digits <= 2 ? number * 60 : Math.floor(number / 100) * 60 + number % 100;
    }
    hasZone = true;
    offset = sign * minutes * TimeValues.MINUTE;
  }

  private void skipComment() {
    for (int depth = 1; depth > 0 && !in.atEnd(); ) {
      char c = in.next();
      if (c == '(') {
        depth++;
      } else if (c == ')') {
        depth--;
      }
    }
  }

  /** A first number that can't be a day is the year; otherwise the year comes last. */
  private double midnight() {
    double first = dayNumbers[0];
    boolean yearFirst = !isDay(first);
    if (dayNumberCount == 0) {
      return Double.NaN;
    }
    if (namedMonth != 0) {
      return yearFirst
          ? midnight(first, namedMonth, dayNumbers[1])
          : midnight(yearAt(1), namedMonth, first);
    }
    return yearFirst
        ? midnight(first, dayNumbers[1], dayNumbers[2])
        : midnight(yearAt(2), first, dayNumbers[1]);
  }

  private static double midnight(double year, double month, double day) {
    if (month < 1 || month > 12 || !isDay(day)) {
      return Double.NaN;
    }
    return TimeValues.join(
        year < CENTURY_PIVOT ? year + 2000 : TimeValues.fullYear(year), month - 1, day, 0, 0, 0, 0);
  }

  private double yearAt(int index) {
    return index < dayNumberCount ? dayNumbers[index] : DEFAULT_YEAR;
  }

  private static boolean isDay(double number) {
    return number >= 1 && number <= LAST_DAY;
  }

  private double timeOfDay() {
    double time = hour * TimeValues.HOUR + withinHour;
    return time <= TimeValues.DAY ? time : Double.NaN;
  }
}
