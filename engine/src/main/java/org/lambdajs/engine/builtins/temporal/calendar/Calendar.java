package org.lambdajs.engine.builtins.temporal.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.format.Ascii;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.iso.Span;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.text.IcuAccess;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Descriptions;

/** The calendars, in the order of their identifiers. */
public enum Calendar {
  BUDDHIST("buddhist"),
  CHINESE("chinese"),
  COPTIC("coptic"),
  DANGI("dangi"),
  ETHIOAA("ethioaa"),
  ETHIOPIC("ethiopic"),
  GREGORY("gregory"),
  HEBREW("hebrew"),
  INDIAN("indian"),
  ISLAMIC_CIVIL("islamic-civil"),
  ISLAMIC_TBLA("islamic-tbla"),
  ISLAMIC_UMALQURA("islamic-umalqura"),
  ISO("iso8601"),
  JAPANESE("japanese"),
  PERSIAN("persian"),
  ROC("roc");

  public static final List<Calendar> ALL = List.of(values());

  /** About the number of sines that it takes to work out a year from the sky. */
  private static final int ASTRONOMY_WORK = 5000;

  public final String id;

  private volatile @Nullable Reckoning reckoning;
  private volatile @Nullable List<Era> eras;

  Calendar(String id) {
    this.id = id;
  }

  /** By identifier or alias, in any case; or null. */
  public static @Nullable Calendar find(String name) {
    String id = Ascii.toLowerCase(name);
    for (Calendar calendar : ALL) {
      if (calendar.id.equals(id)) {
        return calendar;
      }
    }
    return switch (id) {
      case "ethiopic-amete-alem" -> ETHIOAA;
      case "islamicc" -> ISLAMIC_CIVIL;
      default -> null;
    };
  }

  /** #sec-temporal-canonicalizecalendar */
  public static Calendar named(Realm realm, String name) {
    realm.agent.charge(name.length());
    Calendar calendar = find(name);
    if (calendar == null) {
      StringJoiner known = new StringJoiner(", ");
      for (Calendar each : ALL) {
        known.add(each.id);
      }
      throw realm.rangeError(Descriptions.of(name) + " is not a calendar; use one of " + known);
    }
    if (calendar == ISLAMIC_UMALQURA) {
      IcuAccess.require(realm, "The islamic-umalqura calendar");
    }
    return calendar;
  }

  public Reckoning reckoning() {
    Reckoning known = reckoning;
    if (known == null) {
      known = newReckoning();
      reckoning = known;
    }
    return known;
  }

  private Reckoning newReckoning() {
    return switch (this) {
      case ISO, GREGORY, JAPANESE -> new Gregorian(0);
      case BUDDHIST -> new Gregorian(543);
      case ROC -> new Gregorian(-1911);
      case CHINESE, DANGI -> new Lunisolar(this == DANGI);
      case COPTIC -> new Alexandrian(Alexandrian.COPTIC_EPOCH);
      case ETHIOAA -> new Alexandrian(Alexandrian.AMETE_ALEM_EPOCH);
      case ETHIOPIC -> new Alexandrian(Alexandrian.ETHIOPIC_EPOCH);
      case HEBREW -> new Hebrew();
      case INDIAN -> new Indian();
      case ISLAMIC_CIVIL -> new Hijri(Hijri.FRIDAY_EPOCH);
      case ISLAMIC_TBLA -> new Hijri(Hijri.THURSDAY_EPOCH);
      case ISLAMIC_UMALQURA -> UmmAlQura.load();
      case PERSIAN -> new Persian();
    };
  }

  /** Pays for the work that a new date in this calendar may cause. */
  public void charge(Realm realm) {
    if (followsTheSky()) {
      realm.agent.charge(ASTRONOMY_WORK);
    }
  }

  boolean followsTheSky() {
    return this == CHINESE || this == DANGI;
  }

  public boolean hasEras() {
    return this != ISO && !followsTheSky();
  }

  List<Era> eras() {
    List<Era> known = eras;
    if (known == null) {
      known = Era.allOf(this);
      eras = known;
    }
    return known;
  }

  /** Null in a calendar without eras. */
  public @Nullable Era eraOf(LocalDate date) {
    for (Era era : eras()) {
      if (era.hasBegun(date)) {
        return era;
      }
    }
    return null;
  }

  public CalendarDate dateOf(LocalDate date) {
    return reckoning().dateOf(date);
  }

  public LocalDate startOfMonth(LocalDate date) {
    return date.minusDays(dateOf(date).day() - 1L);
  }

  public void requireSame(Realm realm, Calendar other) {
    if (this != other) {
      throw realm.rangeError(
          "Cannot measure between dates of the "
              + id
              + " and "
              + other.id
              + " calendars; convert one with withCalendar()");
    }
  }

  /** #sec-temporal-calendardateadd; the time of the span plays no part. */
  public LocalDate add(Realm realm, LocalDate date, Span span, Overflow overflow) {
    LocalDate moved = date;
    if (span.years() != 0 || span.months() != 0) {
      Reckoning rules = reckoning();
      CalendarDate start = rules.dateOf(date);
      int year = Bounds.checkYear(realm, start.year() + span.years());
      Bounds.checkYear(realm, year + span.months() / 13);
      int month = monthOf(realm, year, rules.codeOf(start.year(), start.month()), overflow);
      CalendarDate end = rules.plusMonths(year, month, span.months());
      int day =
          overflow.fit(realm, "day", start.day(), 1, rules.daysInMonth(end.year(), end.month()));
      moved = rules.toIso(end.year(), end.month(), day);
    }
    return Bounds.check(realm, moved.plusDays(span.weeks() * 7 + span.days()));
  }

  int monthOf(Realm realm, int year, MonthCode code, Overflow overflow) {
    if (overflow == Overflow.REJECT && !reckoning().has(year, code)) {
      throw realm.rangeError("The " + id + " year " + year + " has no month " + code);
    }
    return reckoning().monthOf(year, code);
  }

  /** #sec-temporal-calendardateuntil */
  public Span until(LocalDate from, LocalDate to, Unit largest) {
    long days = to.toEpochDay() - from.toEpochDay();
    if (days == 0 || !largest.isLargerThan(Unit.WEEK)) {
      return largest == Unit.WEEK ? Span.of(0, 0, days / 7, days % 7) : Span.of(0, 0, 0, days);
    }
    int sign = Long.signum(days);
    Reckoning rules = reckoning();
    CalendarDate start = rules.dateOf(from);
    CalendarDate end = rules.dateOf(to);
    MonthCode code = rules.codeOf(start.year(), start.month());
    int year = start.year();
    if (largest == Unit.YEAR && year != end.year()) {
      year = end.year();
      // A leap month that the last year lacks must fit both as itself and as its substitute.
      int byCode = code.rank() - rules.codeOf(year, end.month()).rank();
      int byPosition = rules.monthOf(year, code) - end.month();
      int byDay = start.day() - end.day();
      if (sign * (byCode != 0 ? byCode : byDay) > 0
          || sign * (byPosition != 0 ? byPosition : byDay) > 0) {
        year -= sign;
      }
    }
    int month = rules.monthOf(year, code);
    long months = rules.monthsBefore(end.year()) + end.month() - rules.monthsBefore(year) - month;
    if (sign * (start.day() - end.day()) > 0) {
      months -= sign;
    }
    CalendarDate reached = rules.plusMonths(year, month, months);
    int day = Math.min(start.day(), rules.daysInMonth(reached.year(), reached.month()));
    long rest = to.toEpochDay() - rules.toIso(reached.year(), reached.month(), day).toEpochDay();
    return Span.of((long) year - start.year(), months, 0, rest);
  }
}
