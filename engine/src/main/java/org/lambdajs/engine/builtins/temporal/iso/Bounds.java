package org.lambdajs.engine.builtins.temporal.iso;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;

/** The range of Temporal values: 100 million days on each side of 1970. */
public final class Bounds {
  /** No calendar has a date in range whose year is further from zero. */
  public static final int MAX_YEAR = 300_000;

  private static final long MAX_DAYS = 100_000_000;
  private static final long MAX_SECONDS = MAX_DAYS * Nanos.SECONDS_PER_DAY;

  /** The first and last years, which are only partly in range. */
  private static final int FIRST_YEAR = -271_821;

  private static final int LAST_YEAR = 275_760;

  private Bounds() {}

  public static ThrownValue exceeded(Realm realm) {
    return realm.rangeError(
        "The date is outside the range of Temporal, which is -271821-04-20 to +275760-09-13");
  }

  public static boolean contains(Instant instant) {
    long seconds = instant.getEpochSecond();
    return seconds >= -MAX_SECONDS
        && (seconds < MAX_SECONDS || (seconds == MAX_SECONDS && instant.getNano() == 0));
  }

  /** A date has one more day than an instant, for the zones that are behind UTC. */
  public static boolean containsDay(long epochDay) {
    return epochDay >= -MAX_DAYS - 1 && epochDay <= MAX_DAYS;
  }

  public static Instant check(Realm realm, Instant instant) {
    require(realm, contains(instant));
    return instant;
  }

  public static LocalDate check(Realm realm, LocalDate date) {
    require(realm, isWellInside(date) || containsDay(date.toEpochDay()));
    return date;
  }

  public static LocalDateTime check(Realm realm, LocalDateTime dateTime) {
    LocalDate date = check(realm, dateTime.toLocalDate());
    require(
        realm,
        isWellInside(date)
            || date.toEpochDay() >= -MAX_DAYS
            || dateTime.toLocalTime().toNanoOfDay() > 0);
    return dateTime;
  }

  public static LocalDate checkMonth(Realm realm, LocalDate date) {
    require(
        realm,
        isWellInside(date)
            || (date.getYear() == FIRST_YEAR && date.getMonthValue() >= 4)
            || (date.getYear() == LAST_YEAR && date.getMonthValue() <= 9));
    return date;
  }

  /** #sec-checkisodaysrange */
  public static void checkInstantDay(Realm realm, LocalDate date) {
    require(realm, Math.abs(date.toEpochDay()) <= MAX_DAYS);
  }

  public static int checkYear(Realm realm, double year) {
    require(realm, Math.abs(year) <= MAX_YEAR);
    return (int) year;
  }

  public static void require(Realm realm, boolean inRange) {
    if (!inRange) {
      throw exceeded(realm);
    }
  }

  private static boolean isWellInside(LocalDate date) {
    return date.getYear() > FIRST_YEAR && date.getYear() < LAST_YEAR;
  }
}
