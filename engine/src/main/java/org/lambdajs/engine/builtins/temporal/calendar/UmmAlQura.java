package org.lambdajs.engine.builtins.temporal.calendar;

import com.ibm.icu.util.IslamicCalendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;

/** The Saudi calendar: ICU4J's copy of the published months, and the tabular ones outside them. */
final class UmmAlQura extends Hijri {
  private static final int FIRST_YEAR = 1300;
  private static final int LAST_YEAR = 1600;

  /** The first day of each published month, and of the month after them. */
  private final int[] monthStarts = new int[(LAST_YEAR - FIRST_YEAR + 1) * 12 + 1];

  private UmmAlQura() {
    super(FRIDAY_EPOCH);
    IslamicCalendar source = new IslamicCalendar(TimeZone.GMT_ZONE, ULocale.ROOT);
    source.setCalculationType(IslamicCalendar.CalculationType.ISLAMIC_UMALQURA);
    for (int i = 0; i < monthStarts.length; i++) {
      source.clear();
      source.set(FIRST_YEAR + i / 12, i % 12, 1);
      monthStarts[i] = (int) Math.floorDiv(source.getTimeInMillis(), Nanos.SECONDS_PER_DAY * 1000L);
    }
  }

  /** Typed so that verifying the caller does not load this class. */
  static Reckoning load() {
    return new UmmAlQura();
  }

  @Override
  long newYear(int year) {
    return isPublished(year) ? monthStarts[(year - FIRST_YEAR) * 12] : super.newYear(year);
  }

  @Override
  public int daysInMonth(int year, int month) {
    if (!isPublished(year)) {
      return super.daysInMonth(year, month);
    }
    int next = (year - FIRST_YEAR) * 12 + month;
    return monthStarts[next] - monthStarts[next - 1];
  }

  private static boolean isPublished(int year) {
    return year >= FIRST_YEAR && year <= LAST_YEAR;
  }
}
