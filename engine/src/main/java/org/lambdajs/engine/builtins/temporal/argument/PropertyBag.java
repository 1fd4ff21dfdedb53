package org.lambdajs.engine.builtins.temporal.argument;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.calendar.DateFields;
import org.lambdajs.engine.builtins.temporal.calendar.MonthCode;
import org.lambdajs.engine.builtins.temporal.format.Offset;
import org.lambdajs.engine.builtins.temporal.format.TimestampParser;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.iso.Unit;
import org.lambdajs.engine.builtins.temporal.value.Dated;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.temporal.value.TemporalValue;
import org.lambdajs.engine.builtins.temporal.value.TimeValue;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-temporal-preparecalendarfields: reads the fields of an object, in alphabetical order. */
public final class PropertyBag {
  public static final int YEAR = 1;
  public static final int MONTH = 2;
  public static final int DAY = 4;
  public static final int TIME = 8;
  public static final int OFFSET = 16;
  static final int ZONE = 32;
  static final int REQUIRED_ZONE = 64;
  public static final int DATE = YEAR | MONTH | DAY;

  public final DateFields date;
  public final TimeFields time = new TimeFields();
  public @Nullable Offset offset;
  @Nullable Zone zone;

  private final Realm realm;
  private final JsObject source;
  private final int wanted;
  private boolean empty = true;

  private PropertyBag(Realm realm, JsObject source, Calendar calendar, int wanted) {
    this.realm = realm;
    this.source = source;
    this.wanted = wanted;
    this.date = new DateFields(calendar);
  }

  /** In the calendar that the object names. */
  static PropertyBag read(Realm realm, JsObject source, int wanted) {
    Calendar calendar;
    if (TemporalObject.valueOf(source) instanceof Dated dated) {
      calendar = dated.calendar();
    } else {
      Object name = source.get(realm, "calendar");
      calendar = name == UNDEFINED ? Calendar.ISO : Scalars.calendar(realm, name);
    }
    return read(realm, source, calendar, wanted);
  }

  public static PropertyBag read(Realm realm, Object item, Calendar calendar, int wanted) {
    if (!(JavaTwins.adopt(realm, item) instanceof JsObject source)) {
      throw realm.typeError(
          "Expected an object with date fields, but got " + Descriptions.of(item));
    }
    calendar.charge(realm);
    PropertyBag bag = new PropertyBag(realm, source, calendar, wanted);
    bag.readAll();
    return bag;
  }

  /** The argument of a {@code with} method. */
  public static PropertyBag changes(Realm realm, Object item, Calendar calendar, int wanted) {
    Object adopted = JavaTwins.adopt(realm, item);
    TemporalValue value = TemporalObject.valueOf(adopted);
    if (!(adopted instanceof JsObject source)
        || value instanceof Dated
        || value instanceof TimeValue) {
      throw realm.typeError("with() takes a plain object with the fields to change");
    }
    if (source.get(realm, "calendar") != UNDEFINED || source.get(realm, "timeZone") != UNDEFINED) {
      throw realm.typeError(
          "with() cannot change the calendar or time zone; use withCalendar() or withTimeZone()");
    }
    return read(realm, source, calendar, wanted).requireAny();
  }

  PropertyBag requireAny() {
    if (empty) {
      throw realm.typeError(
          "The object has none of the expected fields, such as "
              + ((wanted & MONTH) == 0 ? "hour" : "month"));
    }
    return this;
  }

  /** #sec-temporal-interprettemporaldatetimefields */
  LocalDateTime toDateTime(Overflow overflow) {
    return date.toDate(realm, overflow).atTime(time.over(realm, LocalTime.MIDNIGHT, overflow));
  }

  /** The fields that it lacks are those of the base. */
  public LocalDateTime over(LocalDateTime base, Overflow overflow) {
    return date.orElse(base.toLocalDate())
        .toDate(realm, overflow)
        .atTime(time.over(realm, base.toLocalTime(), overflow));
  }

  private void readAll() {
    date.day = positive(DAY, "day");
    if (date.calendar.hasEras()) {
      Object era = get(YEAR, "era");
      date.era = era == UNDEFINED ? null : Conversions.toStr(realm, era);
      date.eraYear = integer("eraYear");
    }
    readTime(Unit.HOUR);
    readTime(Unit.MICROSECOND);
    readTime(Unit.MILLISECOND);
    readTime(Unit.MINUTE);
    date.month = positive(MONTH, "month");
    readMonthCode();
    readTime(Unit.NANOSECOND);
    readOffset();
    readTime(Unit.SECOND);
    readZone();
    date.year = integer("year");
  }

  private Object get(int group, String name) {
    Object item = (wanted & group) == 0 ? UNDEFINED : source.get(realm, name);
    empty &= item == UNDEFINED;
    return item;
  }

  private double positive(int group, String name) {
    Object item = get(group, name);
    return item == UNDEFINED ? Double.NaN : Scalars.positiveInteger(realm, name, item);
  }

  private double integer(String name) {
    Object item = get(YEAR, name);
    return item == UNDEFINED ? Double.NaN : Scalars.integer(realm, name, item);
  }

  private void readTime(Unit unit) {
    time.set(realm, unit, get(TIME, unit.singular));
  }

  private void readMonthCode() {
    Object item = get(MONTH, "monthCode");
    if (item != UNDEFINED) {
      String expected = "a month code like \"M05\"";
      String text = Scalars.primitiveText(realm, expected, item);
      date.monthCode = MonthCode.parse(text);
      if (date.monthCode == null) {
        throw Scalars.malformed(realm, text, expected);
      }
    }
  }

  private void readOffset() {
    Object item = get(OFFSET, "offset");
    if (item != UNDEFINED) {
      String expected = "an offset like \"+01:00\"";
      String text = Scalars.primitiveText(realm, expected, item);
      Offset written = TimestampParser.offset(text);
      if (written == null) {
        throw Scalars.malformed(realm, text, expected);
      }
      // Only the offset of a whole timestamp may have been rounded to minutes.
      offset = new Offset(written.nanos(), true);
    }
  }

  private void readZone() {
    Object item = get(ZONE | REQUIRED_ZONE, "timeZone");
    if (item != UNDEFINED) {
      zone = Scalars.zone(realm, item);
    } else if ((wanted & REQUIRED_ZONE) != 0) {
      throw realm.typeError("timeZone is required");
    }
  }
}
