package org.lambdajs.engine.builtins.date;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Strings;

/** Dates as a locale writes them in figures, by the JDK's rules. */
enum LocalDates {
  DATE,
  TIME,
  BOTH;

  /** Of the options, it reads only {@code timeZone}. */
  String format(Realm realm, double time, Object locales, Object options) {
    if (Double.isNaN(time)) {
      return DateFormats.INVALID;
    }
    realm.agent.requireHeadroom();
    Locale locale =
        Strings.isString(locales)
            ? Locale.forLanguageTag(locales.toString())
            : realm.agent.host.locale();
    String pattern =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            this == TIME ? null : FormatStyle.SHORT,
            this == DATE ? null : FormatStyle.MEDIUM,
            IsoChronology.INSTANCE,
            locale);
    // Browsers write the whole year, and a plain space where newer JDKs have a narrow one.
    String adjusted = pattern.replace("yy", "y").replace("yy", "y").replace('\u202F', ' ');
    return DateTimeFormatter.ofPattern(adjusted, locale)
        .format(Instant.ofEpochMilli((long) time).atZone(zone(realm, options)));
  }

  private static ZoneId zone(Realm realm, Object options) {
    Object name = options instanceof JsObject object ? object.get(realm, "timeZone") : UNDEFINED;
    if (name == UNDEFINED) {
      return realm.agent.host.timeZone();
    }
    String id = toStr(realm, name);
    try {
      return ZoneId.of(id);
    } catch (DateTimeException unknown) {
      throw realm.rangeError("Invalid time zone specified: " + id);
    }
  }
}
