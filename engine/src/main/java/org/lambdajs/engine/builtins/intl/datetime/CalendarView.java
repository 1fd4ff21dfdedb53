package org.lambdajs.engine.builtins.intl.datetime;

import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.util.JapaneseCalendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.LocalDate;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.calendar.CalendarDate;
import org.lambdajs.engine.builtins.temporal.calendar.Era;
import org.lambdajs.engine.builtins.temporal.calendar.MonthCode;

/**
 * Gives ICU4J the fields that Temporal's calendar has for an instant, so that the two agree.
 * ICU4J's own calendars turn Julian in 1582 and have other eras and new moons. It can't go from
 * fields to an instant, which only parsing would need.
 */
@SuppressWarnings("serial") // It is never serialised.
final class CalendarView extends com.ibm.icu.util.Calendar {
  private static final int YEARS_PER_CYCLE = 60;

  /** A year that was the first of its cycle. */
  private static final int START_OF_A_CYCLE = 1984;

  private static final int ADAR = 6;
  private static final int DAYS_PER_YEAR = 365;

  private final Calendar calendar;
  private final String type;

  CalendarView(Calendar calendar, String type, TimeZone zone, ULocale locale) {
    super(zone, locale);
    this.calendar = calendar == Calendar.ISO ? Calendar.GREGORY : calendar;
    this.type = type;
  }

  static boolean isLunisolar(Calendar calendar) {
    return calendar == Calendar.CHINESE || calendar == Calendar.DANGI;
  }

  /** Before 1873 the Japanese calendar has the Gregorian eras, in the places of its first two. */
  static void addGregorianEras(DateFormatSymbols japanese, ULocale locale) {
    DateFormatSymbols gregorian =
        new DateFormatSymbols(locale.setKeywordValue("calendar", "gregorian"));
    japanese.setEras(overlay(japanese.getEras(), gregorian.getEras()));
    japanese.setEraNames(overlay(japanese.getEraNames(), gregorian.getEraNames()));
    japanese.setNarrowEras(overlay(japanese.getNarrowEras(), gregorian.getNarrowEras()));
  }

  private static String[] overlay(String[] names, String[] first) {
    System.arraycopy(first, 0, names, 0, first.length);
    return names;
  }

  @Override
  public String getType() {
    return type;
  }

  @Override
  protected void handleComputeFields(int julianDay) {
    LocalDate day = LocalDate.ofEpochDay((long) julianDay - EPOCH_JULIAN_DAY);
    CalendarDate date = calendar.dateOf(day);
    MonthCode month = calendar.reckoning().codeOf(date.year(), date.month());
    Era era = calendar.eraOf(day);
    if (era == null) {
      internalSet(ERA, Math.floorDiv(date.year() - START_OF_A_CYCLE, YEARS_PER_CYCLE));
      internalSet(YEAR, Math.floorMod(date.year() - START_OF_A_CYCLE, YEARS_PER_CYCLE) + 1);
      internalSet(EXTENDED_YEAR, date.year());
    } else {
      internalSet(ERA, numberOf(era));
      internalSet(YEAR, era.fromCalendarYear(date.year()));
      internalSet(EXTENDED_YEAR, day.getYear());
    }
    // ICU4J keeps a place for the Hebrew leap month in every year.
    boolean isHebrew = calendar == Calendar.HEBREW;
    boolean isShifted = isHebrew && (month.leap() || month.number() >= ADAR);
    internalSet(MONTH, month.number() - (isShifted ? 0 : 1));
    internalSet(IS_LEAP_MONTH, month.leap() && !isHebrew ? 1 : 0);
    internalSet(DAY_OF_MONTH, date.day());
    internalSet(DAY_OF_YEAR, day.getDayOfYear());
  }

  private int numberOf(Era era) {
    return switch (era.name) {
      case "ce", "roc", "bh" -> 1;
      case "am" -> calendar == Calendar.HEBREW ? 0 : 1;
      case "meiji" -> JapaneseCalendar.MEIJI;
      case "taisho" -> JapaneseCalendar.TAISHO;
      case "showa" -> JapaneseCalendar.SHOWA;
      case "heisei" -> JapaneseCalendar.HEISEI;
      case "reiwa" -> JapaneseCalendar.REIWA;
      default -> 0;
    };
  }

  /** Only the numbers of weeks depend on it, and no option shows those. */
  @Override
  protected int handleGetYearLength(int year) {
    return DAYS_PER_YEAR;
  }

  @Override
  protected int handleGetLimit(int field, int limitType) {
    throw new UnsupportedOperationException("fields are only read");
  }

  @Override
  protected int handleComputeMonthStart(int year, int month, boolean useMonth) {
    throw new UnsupportedOperationException("fields are only read");
  }

  @Override
  protected int handleGetExtendedYear() {
    throw new UnsupportedOperationException("fields are only read");
  }
}
