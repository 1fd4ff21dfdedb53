package org.lambdajs.engine.builtins.temporal.format;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;

/** #sec-temporal-iso8601grammar. Each method gives null for a text that is not of its form. */
public final class TimestampParser {
  private static final int NONE = Cursor.NONE;

  private final Cursor in;
  private int year = 1972;
  private int month = 1;
  private int day = 1;
  private boolean sawSeconds;
  private @Nullable LocalTime time;
  private boolean utc;
  private @Nullable Offset offset;
  private @Nullable String zone;
  private @Nullable String calendar;
  private boolean calendarIsCritical;

  private TimestampParser(String text) {
    in = new Cursor(text);
  }

  /** A whole date, and whatever may follow it. */
  public static @Nullable Timestamp dateTime(String text) {
    TimestampParser parser = new TimestampParser(text);
    if (!parser.readDate()) {
      return null;
    }
    boolean hasTime = parser.in.eatEitherCase('T') || parser.in.eat(' ');
    return !hasTime || parser.readTime() ? parser.finish() : null;
  }

  /** A time of day, with or without a date. */
  public static @Nullable Timestamp time(String text) {
    Timestamp whole = dateTime(text);
    if (whole != null) {
      return whole.time() == null ? null : whole;
    }
    TimestampParser parser = new TimestampParser(text);
    if (!parser.in.eatEitherCase('T') && couldBeDate(text)) {
      return null;
    }
    return parser.readTime() && !parser.utc ? parser.finish() : null;
  }

  public static @Nullable Timestamp yearMonth(String text) {
    TimestampParser parser = new TimestampParser(text);
    return parser.readYearMonth() && parser.atAnnotations() ? parser.finishIso() : dateTime(text);
  }

  public static @Nullable Timestamp monthDay(String text) {
    TimestampParser parser = new TimestampParser(text);
    return parser.readMonthDay() && parser.atAnnotations() ? parser.finishIso() : dateTime(text);
  }

  public static @Nullable Timestamp any(String text) {
    Timestamp found = time(text);
    found = found != null ? found : monthDay(text);
    return found != null ? found : yearMonth(text);
  }

  public static @Nullable Offset offset(String text) {
    TimestampParser parser = new TimestampParser(text);
    return parser.in.atSign() && parser.readOffset() && parser.in.atEnd() ? parser.offset : null;
  }

  /** Whether it is an offset in minutes or has the form of a zone's name. */
  public static boolean isZone(String text) {
    Offset fixed = offset(text);
    if (fixed != null) {
      return !fixed.hasSeconds();
    }
    boolean leading = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean mayLead = Ascii.isLetter(c) || c == '.' || c == '_';
      boolean mayFollow = Ascii.isDigit(c) || c == '-' || c == '+' || c == '/';
      if (!mayLead && (leading || !mayFollow)) {
        return false;
      }
      leading = c == '/';
    }
    return !leading;
  }

  /** Such as 1214 and 2021-12, which are not taken as times. */
  private static boolean couldBeDate(String text) {
    TimestampParser first = new TimestampParser(text);
    TimestampParser second = new TimestampParser(text);
    return (first.readYearMonth() && first.atAnnotations())
        || (second.readMonthDay() && second.atAnnotations());
  }

  private boolean readDate() {
    if (!readYear()) {
      return false;
    }
    boolean dashes = in.eat('-');
    return readMonth() && in.eat('-') == dashes && readDay();
  }

  private boolean readYearMonth() {
    if (!readYear()) {
      return false;
    }
    in.eat('-');
    return readMonth();
  }

  private boolean readMonthDay() {
    if ((in.eat('-') && !in.eat('-')) || !readMonth()) {
      return false;
    }
    in.eat('-');
    return readDay();
  }

  private boolean readYear() {
    int digits = in.atSign() ? 6 : 4;
    boolean negative = in.eatMinus();
    int size = in.number(digits, negative ? 1 : 0, 999_999);
    year = negative ? -size : size;
    return size != NONE;
  }

  private boolean readMonth() {
    month = in.number(2, 1, 12);
    return month != NONE;
  }

  private boolean readDay() {
    day = in.number(2, 1, LocalDate.of(year, month, 1).lengthOfMonth());
    return day != NONE;
  }

  private boolean readTime() {
    long nanos = readClock(60);
    if (nanos == NONE) {
      return false;
    }
    time = LocalTime.ofNanoOfDay(nanos);
    utc = in.eatEitherCase('Z');
    return utc || !in.atSign() || readOffset();
  }

  private boolean readOffset() {
    boolean negative = in.eatMinus();
    long nanos = readClock(59);
    offset = new Offset(negative ? -nanos : nanos, sawSeconds);
    return nanos != NONE;
  }

  /** Hours and any smaller parts, in nanoseconds. A leap second counts as the one before it. */
  private long readClock(int lastSecond) {
    int hour = in.number(2, 0, 23);
    boolean colons = in.eat(':');
    int minute = colons || in.atDigit() ? in.number(2, 0, 59) : 0;
    sawSeconds = colons ? in.eat(':') : in.atDigit();
    int second = sawSeconds ? in.number(2, 0, lastSecond) : 0;
    int fraction = sawSeconds && in.atFraction() ? in.fraction() : 0;
    if (hour == NONE || minute == NONE || second == NONE || fraction == NONE) {
      return NONE;
    }
    return (hour * 3600L + minute * 60L + Math.min(second, 59)) * Nanos.PER_SECOND + fraction;
  }

  private boolean atAnnotations() {
    return in.atEnd() || in.peek() == '[';
  }

  /** Only the ISO calendar can do without a part of the date. */
  private @Nullable Timestamp finishIso() {
    Timestamp found = finish();
    return calendar == null || calendar.equalsIgnoreCase("iso8601") ? found : null;
  }

  private @Nullable Timestamp finish() {
    for (boolean first = true; in.eat('['); first = false) {
      if (!readAnnotation(first)) {
        return null;
      }
    }
    return in.atEnd()
        ? new Timestamp(LocalDate.of(year, month, day), time, utc, offset, zone, calendar)
        : null;
  }

  private boolean readAnnotation(boolean first) {
    boolean critical = in.eat('!');
    int end = in.text.indexOf(']', in.position);
    if (end < 0) {
      return false;
    }
    String body = in.text.substring(in.position, end);
    in.position = end + 1;
    int equals = body.indexOf('=');
    if (equals < 0) {
      zone = body;
      return first && isZone(body);
    }
    String key = body.substring(0, equals);
    String value = body.substring(equals + 1);
    if (!isKey(key) || !isValue(value)) {
      return false;
    }
    if (!key.equals("u-ca")) {
      return !critical;
    }
    if (calendar != null) {
      return !critical && !calendarIsCritical;
    }
    calendar = value;
    calendarIsCritical = critical;
    return true;
  }

  private static boolean isKey(String key) {
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      if (!Ascii.isLowerCase(c) && c != '_' && (i == 0 || (!Ascii.isDigit(c) && c != '-'))) {
        return false;
      }
    }
    return !key.isEmpty();
  }

  private static boolean isValue(String value) {
    boolean leading = true;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (!Ascii.isLetter(c) && !Ascii.isDigit(c) && (leading || c != '-')) {
        return false;
      }
      leading = c == '-';
    }
    return !leading;
  }
}
