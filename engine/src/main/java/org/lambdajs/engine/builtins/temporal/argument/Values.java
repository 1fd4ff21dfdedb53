package org.lambdajs.engine.builtins.temporal.argument;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.calendar.DateFields;
import org.lambdajs.engine.builtins.temporal.format.DurationParser;
import org.lambdajs.engine.builtins.temporal.format.Timestamp;
import org.lambdajs.engine.builtins.temporal.format.TimestampParser;
import org.lambdajs.engine.builtins.temporal.iso.Bounds;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.DateTimeValue;
import org.lambdajs.engine.builtins.temporal.value.DateValue;
import org.lambdajs.engine.builtins.temporal.value.Dated;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.InstantValue;
import org.lambdajs.engine.builtins.temporal.value.MonthDayValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalValue;
import org.lambdajs.engine.builtins.temporal.value.TimeValue;
import org.lambdajs.engine.builtins.temporal.value.YearMonthValue;
import org.lambdajs.engine.builtins.temporal.value.ZonedValue;
import org.lambdajs.engine.builtins.temporal.zone.OffsetPolicy;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;

/**
 * Makes a Temporal value from another, from its Java twin, from an object's fields or from text.
 */
public final class Values {
  private static final String DATE = "a date like \"2025-03-30\"";
  private static final String TIME = "a time like \"14:30\"";
  private static final String DATE_TIME = "a date and time like \"2025-03-30T14:30\"";
  private static final String YEAR_MONTH = "a year and month like \"2025-03\"";
  private static final String MONTH_DAY = "a month and day like \"03-30\"";
  private static final String INSTANT = "an instant like \"2025-03-30T14:30Z\"";
  private static final String ZONED = "a time in a zone, like \"2025-03-30T14:30[Europe/Paris]\"";
  private static final String DURATION = "a duration like \"P1DT12H\"";

  private static final int ZONED_FIELDS = PropertyBag.DATE | PropertyBag.TIME | PropertyBag.OFFSET;

  private static final List<Unit> ALPHABETICAL_UNITS =
      List.of(
          Unit.DAY,
          Unit.HOUR,
          Unit.MICROSECOND,
          Unit.MILLISECOND,
          Unit.MINUTE,
          Unit.MONTH,
          Unit.NANOSECOND,
          Unit.SECOND,
          Unit.WEEK,
          Unit.YEAR);

  private Values() {}

  /** #sec-temporal-totemporaldate */
  public static DateValue date(Realm realm, Object argument, Object options) {
    Object item = JavaTwins.adopt(realm, argument);
    DateValue known = dateIn(item);
    if (known != null) {
      TemporalOptions.overflowOf(realm, options);
      return known;
    }
    if (item instanceof JsObject source) {
      DateFields fields = PropertyBag.read(realm, source, PropertyBag.DATE).date;
      return new DateValue(
          fields.toDate(realm, TemporalOptions.overflowOf(realm, options)), fields.calendar);
    }
    String text = Scalars.text(realm, DATE, item);
    Timestamp stamp = plain(realm, text, TimestampParser.dateTime(text), DATE);
    return DateValue.of(realm, stamp.date(), calendarThenOptions(realm, stamp, options));
  }

  /** #sec-temporal-totemporaltime */
  public static LocalTime time(Realm realm, Object argument, Object options) {
    Object item = JavaTwins.adopt(realm, argument);
    LocalTime time = timeIn(item);
    if (time == null && item instanceof JsObject) {
      TimeFields fields =
          PropertyBag.read(realm, item, Calendar.ISO, PropertyBag.TIME).requireAny().time;
      return fields.over(realm, LocalTime.MIDNIGHT, TemporalOptions.overflowOf(realm, options));
    }
    if (time == null) {
      String text = Scalars.text(realm, TIME, item);
      time = plain(realm, text, TimestampParser.time(text), TIME).dateTime().toLocalTime();
    }
    TemporalOptions.overflowOf(realm, options);
    return time;
  }

  public static LocalTime timeOrMidnight(Realm realm, Object item) {
    return item == UNDEFINED ? LocalTime.MIDNIGHT : time(realm, item, UNDEFINED);
  }

  /** #sec-temporal-totemporaldatetime */
  public static DateTimeValue dateTime(Realm realm, Object argument, Object options) {
    Object item = JavaTwins.adopt(realm, argument);
    DateValue known = dateIn(item);
    if (known != null) {
      TemporalOptions.overflowOf(realm, options);
      LocalTime time = timeIn(item);
      return DateTimeValue.of(
          realm, known.date().atTime(time == null ? LocalTime.MIDNIGHT : time), known.calendar());
    }
    if (item instanceof JsObject source) {
      PropertyBag bag = PropertyBag.read(realm, source, PropertyBag.DATE | PropertyBag.TIME);
      return DateTimeValue.of(
          realm, bag.toDateTime(TemporalOptions.overflowOf(realm, options)), bag.date.calendar);
    }
    String text = Scalars.text(realm, DATE_TIME, item);
    Timestamp stamp = plain(realm, text, TimestampParser.dateTime(text), DATE_TIME);
    return DateTimeValue.of(realm, stamp.dateTime(), calendarThenOptions(realm, stamp, options));
  }

  /** #sec-temporal-totemporalyearmonth */
  public static YearMonthValue yearMonth(Realm realm, Object argument, Object options) {
    Object item = JavaTwins.adopt(realm, argument);
    if (TemporalObject.valueOf(item) instanceof YearMonthValue known) {
      TemporalOptions.overflowOf(realm, options);
      return known;
    }
    if (item instanceof JsObject source) {
      DateFields fields =
          PropertyBag.read(realm, source, PropertyBag.YEAR | PropertyBag.MONTH).date;
      return new YearMonthValue(
          fields.toYearMonth(realm, TemporalOptions.overflowOf(realm, options)), fields.calendar);
    }
    String text = Scalars.text(realm, YEAR_MONTH, item);
    Timestamp stamp = plain(realm, text, TimestampParser.yearMonth(text), YEAR_MONTH);
    Calendar calendar = calendarThenOptions(realm, stamp, options);
    return YearMonthValue.containing(realm, Bounds.checkMonth(realm, stamp.date()), calendar);
  }

  /** #sec-temporal-totemporalmonthday */
  public static MonthDayValue monthDay(Realm realm, Object argument, Object options) {
    Object item = JavaTwins.adopt(realm, argument);
    if (TemporalObject.valueOf(item) instanceof MonthDayValue known) {
      TemporalOptions.overflowOf(realm, options);
      return known;
    }
    if (item instanceof JsObject source) {
      DateFields fields = PropertyBag.read(realm, source, PropertyBag.DATE).date;
      return new MonthDayValue(
          fields.toMonthDay(realm, TemporalOptions.overflowOf(realm, options)), fields.calendar);
    }
    String text = Scalars.text(realm, MONTH_DAY, item);
    Timestamp stamp = plain(realm, text, TimestampParser.monthDay(text), MONTH_DAY);
    Calendar calendar = calendarThenOptions(realm, stamp, options);
    return MonthDayValue.of(
        realm,
        calendar == Calendar.ISO ? stamp.date() : Bounds.check(realm, stamp.date()),
        calendar);
  }

  /** #sec-temporal-totemporalinstant */
  public static Instant instant(Realm realm, Object argument) {
    Object item = JavaTwins.adopt(realm, argument);
    if (TemporalObject.valueOf(item) instanceof InstantValue known) {
      return known.instant();
    }
    if (TemporalObject.valueOf(item) instanceof ZonedValue known) {
      return known.instant();
    }
    String text = Scalars.primitiveText(realm, INSTANT, item);
    Timestamp stamp = TimestampParser.dateTime(text);
    if (stamp == null || (!stamp.utc() && stamp.offset() == null)) {
      throw Scalars.malformed(realm, text, INSTANT);
    }
    Instant inUtc = stamp.dateTime().toInstant(ZoneOffset.UTC);
    return Bounds.check(
        realm, stamp.offset() == null ? inUtc : inUtc.minusNanos(stamp.offset().nanos()));
  }

  /** #sec-temporal-totemporalzoneddatetime */
  public static ZonedValue zoned(Realm realm, Object argument, Object options) {
    Object item = JavaTwins.adopt(realm, argument);
    if (TemporalObject.valueOf(item) instanceof ZonedValue known) {
      ZonedOptions.read(realm, options, OffsetPolicy.REJECT);
      return known;
    }
    if (item instanceof JsObject source) {
      PropertyBag bag = PropertyBag.read(realm, source, ZONED_FIELDS | PropertyBag.REQUIRED_ZONE);
      return zoned(realm, bag, options);
    }
    String text = Scalars.text(realm, ZONED, item);
    Timestamp stamp = TimestampParser.dateTime(text);
    if (stamp == null || stamp.zone() == null) {
      throw Scalars.malformed(realm, text, ZONED);
    }
    return zoned(realm, stamp, Zone.named(realm, stamp.zone()), options);
  }

  private static ZonedValue zoned(Realm realm, PropertyBag bag, Object options) {
    ZonedOptions settings = ZonedOptions.read(realm, options, OffsetPolicy.REJECT);
    Zone zone = requireNonNull(bag.zone);
    Instant instant = settings.locate(realm, zone, bag.toDateTime(settings.overflow()), bag.offset);
    return ZonedValue.of(realm, instant, zone, bag.date.calendar);
  }

  private static ZonedValue zoned(Realm realm, Timestamp stamp, Zone zone, Object options) {
    Calendar calendar = Scalars.calendarOf(realm, stamp);
    ZonedOptions settings = ZonedOptions.read(realm, options, OffsetPolicy.REJECT);
    Instant instant;
    if (stamp.time() == null) {
      instant = zone.startOfDay(realm, stamp.date());
    } else if (stamp.utc()) {
      instant = stamp.dateTime().toInstant(ZoneOffset.UTC);
    } else {
      instant = settings.locate(realm, zone, stamp.dateTime(), stamp.offset());
    }
    return ZonedValue.of(realm, instant, zone, calendar);
  }

  /** #sec-temporal-gettemporalrelativetooption: a date, a zoned value, or null. */
  public static @Nullable Dated relativeTo(Realm realm, TemporalOptions options) {
    Object item = JavaTwins.adopt(realm, options.get("relativeTo"));
    if (TemporalObject.valueOf(item) instanceof ZonedValue known) {
      return known;
    }
    DateValue date = dateIn(item);
    if (date != null || item == UNDEFINED) {
      return date;
    }
    if (item instanceof JsObject source) {
      PropertyBag bag = PropertyBag.read(realm, source, ZONED_FIELDS | PropertyBag.ZONE);
      return bag.zone != null
          ? zoned(realm, bag, UNDEFINED)
          : new DateValue(bag.date.toDate(realm, Overflow.CONSTRAIN), bag.date.calendar);
    }
    Timestamp stamp = TimestampParser.dateTime(Scalars.text(realm, DATE, item));
    return stamp != null && stamp.zone() != null
        ? zoned(realm, stamp, Zone.named(realm, stamp.zone()), UNDEFINED)
        : date(realm, item, UNDEFINED);
  }

  /** #sec-temporal-totemporalduration */
  public static DurationValue duration(Realm realm, Object argument) {
    Object item = JavaTwins.adopt(realm, argument);
    if (TemporalObject.valueOf(item) instanceof DurationValue known) {
      return known;
    }
    if (item instanceof JsObject) {
      return durationOver(realm, item, new double[Unit.ALL.size()]);
    }
    String text = Scalars.text(realm, DURATION, item);
    double[] fields = DurationParser.parse(text);
    if (fields == null) {
      throw Scalars.malformed(realm, text, DURATION);
    }
    return DurationValue.of(realm, fields);
  }

  /** Writes the object's fields over the given ones. */
  public static DurationValue durationOver(Realm realm, Object item, double[] fields) {
    boolean any = false;
    if (JavaTwins.adopt(realm, item) instanceof JsObject source) {
      for (Unit unit : ALPHABETICAL_UNITS) {
        Object count = source.get(realm, unit.plural);
        if (count != UNDEFINED) {
          fields[unit.ordinal()] = Scalars.wholeNumber(realm, unit.plural, count);
          any = true;
        }
      }
    }
    if (!any) {
      throw realm.typeError(
          "Expected an object with a field of a duration, such as days or hours, but got "
              + Descriptions.of(item));
    }
    return DurationValue.of(realm, fields);
  }

  /** The date of a value that has a whole one. */
  private static @Nullable DateValue dateIn(Object item) {
    return TemporalObject.valueOf(item) instanceof Dated dated
            && !(dated instanceof YearMonthValue || dated instanceof MonthDayValue)
        ? new DateValue(dated.date(), dated.calendar())
        : null;
  }

  private static @Nullable LocalTime timeIn(Object item) {
    TemporalValue value = TemporalObject.valueOf(item);
    if (value instanceof TimeValue time) {
      return time.time();
    }
    if (value instanceof DateTimeValue dateTime) {
      return dateTime.time();
    }
    return value instanceof ZonedValue zoned ? zoned.time() : null;
  }

  private static Timestamp plain(
      Realm realm, String text, @Nullable Timestamp stamp, String expected) {
    if (stamp == null) {
      throw Scalars.malformed(realm, text, expected);
    }
    if (stamp.utc()) {
      throw realm.rangeError(
          Descriptions.of(text)
              + " ends in Z, so it has no local date or time; read it with Temporal.Instant.from() and give it a zone");
    }
    return stamp;
  }

  /** Options have no effect on a text, but bad ones are still an error. */
  private static Calendar calendarThenOptions(Realm realm, Timestamp stamp, Object options) {
    Calendar calendar = Scalars.calendarOf(realm, stamp);
    TemporalOptions.overflowOf(realm, options);
    return calendar;
  }
}
