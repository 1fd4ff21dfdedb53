package org.lambdajs.engine.builtins.temporal.argument;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.LocalDate;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.format.Timestamp;
import org.lambdajs.engine.builtins.temporal.format.TimestampParser;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.iso.Nanos;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.value.Dated;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** Conversions of the arguments and fields that are not dates themselves. */
public final class Scalars {
  private Scalars() {}

  /** #sec-tointegerwithtruncation */
  public static double integer(Realm realm, String name, Object item) {
    if (item instanceof Integer small) {
      return small;
    }
    double number = Conversions.toNumber(realm, item);
    if (!Double.isFinite(number)) {
      throw realm.rangeError(name + " must be a finite number, but is " + Descriptions.of(item));
    }
    return number - number % 1;
  }

  public static double integerOr(Realm realm, String name, Object item, int fallback) {
    return item == UNDEFINED ? fallback : integer(realm, name, item);
  }

  static double positiveInteger(Realm realm, String name, Object item) {
    double number = integer(realm, name, item);
    if (number < 1) {
      throw realm.rangeError(name + " must be at least 1, but is " + Descriptions.of(item));
    }
    return number;
  }

  /** #sec-tointegerifintegral */
  public static double wholeNumber(Realm realm, String name, Object item) {
    double number = Conversions.toNumber(realm, item);
    if (!Double.isFinite(number) || number != Math.rint(number)) {
      throw realm.rangeError(name + " must be a whole number, but is " + Descriptions.of(item));
    }
    return number;
  }

  /** Nothing is converted to a string, and the reading of this one is paid for. */
  public static String text(Realm realm, String expected, Object item) {
    if (!Strings.isString(item)) {
      throw realm.typeError("Expected " + expected + ", but got " + Descriptions.of(item));
    }
    realm.agent.charge(Strings.length(item));
    return item.toString();
  }

  static String primitiveText(Realm realm, String expected, Object item) {
    return text(realm, expected, Conversions.toPrimitive(realm, item, Conversions.Hint.STRING));
  }

  static ThrownValue malformed(Realm realm, String text, String expected) {
    return realm.rangeError(Descriptions.of(text) + " is not " + expected);
  }

  /** The fields of a constructor, none of which may be out of range. */
  public static LocalDate isoDate(Realm realm, double year, double month, double day) {
    LocalDate first =
        LocalDate.of(
            Bounds.checkYear(realm, year), Overflow.REJECT.fit(realm, "month", month, 1, 12), 1);
    return first.withDayOfMonth(Overflow.REJECT.fit(realm, "day", day, 1, first.lengthOfMonth()));
  }

  /** The calendar argument of a constructor, which can only be an identifier. */
  public static Calendar calendarId(Realm realm, Object item) {
    return item == UNDEFINED
        ? Calendar.ISO
        : Calendar.named(realm, text(realm, "the name of a calendar", item));
  }

  /** #sec-temporal-totemporalcalendaridentifier */
  public static Calendar calendar(Realm realm, Object item) {
    if (TemporalObject.valueOf(JavaTwins.adopt(realm, item)) instanceof Dated dated) {
      return dated.calendar();
    }
    String text = text(realm, "the name of a calendar", item);
    Timestamp stamp = TimestampParser.any(text);
    return stamp == null ? Calendar.named(realm, text) : calendarOf(realm, stamp);
  }

  static Calendar calendarOf(Realm realm, Timestamp stamp) {
    return stamp.calendar() == null ? Calendar.ISO : Calendar.named(realm, stamp.calendar());
  }

  /** The zone argument of a constructor, which can only be an identifier. */
  public static Zone zoneId(Realm realm, Object item) {
    Zone twin = JavaTwins.zoneOf(realm, item);
    return twin != null ? twin : Zone.named(realm, text(realm, "the name of a time zone", item));
  }

  /** #sec-temporal-totemporaltimezoneidentifier */
  public static Zone zone(Realm realm, Object item) {
    if (TemporalObject.valueOf(JavaTwins.adopt(realm, item)) instanceof ZonedValue zoned) {
      return zoned.zone();
    }
    String text = Strings.isString(item) ? text(realm, "a time zone", item) : null;
    Timestamp stamp =
        text == null || TimestampParser.isZone(text) ? null : TimestampParser.any(text);
    if (stamp != null) {
      if (stamp.zone() != null) {
        return Zone.named(realm, stamp.zone());
      }
      if (stamp.utc()) {
        return Zone.UTC;
      }
      if (stamp.offset() != null && !stamp.offset().hasSeconds()) {
        return Zone.fixed((int) (stamp.offset().nanos() / Nanos.PER_SECOND));
      }
    }
    return zoneId(realm, item);
  }
}
