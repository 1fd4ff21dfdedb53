package org.lambdajs.engine.builtins.intl.datetime;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.text.DateIntervalFormat;
import com.ibm.icu.text.DateIntervalInfo;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.ULocale;
import java.text.AttributedCharacterIterator;
import java.text.FieldPosition;
import java.text.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.FieldRuns;
import org.lambdajs.engine.builtins.intl.service.Part;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.zone.Zone;

/** ICU4J's formatters for one pattern, which only one thread may use at a time. */
final class Printer {
  /** CLDR has this before AM and PM. Browsers write a space, on which much code relies. */
  private static final char NARROW_SPACE = 0x202F;

  @SuppressWarnings("deprecation") // ICU4J has no other names for the last three.
  private static final Map<Format.Field, String> TYPES =
      Map.ofEntries(
          Map.entry(DateFormat.Field.ERA, "era"),
          Map.entry(DateFormat.Field.YEAR, "year"),
          Map.entry(DateFormat.Field.YEAR_WOY, "year"),
          Map.entry(DateFormat.Field.EXTENDED_YEAR, "year"),
          Map.entry(DateFormat.Field.MONTH, "month"),
          Map.entry(DateFormat.Field.DAY_OF_MONTH, "day"),
          Map.entry(DateFormat.Field.DAY_OF_WEEK, "weekday"),
          Map.entry(DateFormat.Field.DOW_LOCAL, "weekday"),
          Map.entry(DateFormat.Field.HOUR0, "hour"),
          Map.entry(DateFormat.Field.HOUR1, "hour"),
          Map.entry(DateFormat.Field.HOUR_OF_DAY0, "hour"),
          Map.entry(DateFormat.Field.HOUR_OF_DAY1, "hour"),
          Map.entry(DateFormat.Field.MINUTE, "minute"),
          Map.entry(DateFormat.Field.SECOND, "second"),
          Map.entry(DateFormat.Field.MILLISECOND, "fractionalSecond"),
          Map.entry(DateFormat.Field.TIME_ZONE, "timeZoneName"),
          Map.entry(DateFormat.Field.AM_PM, "dayPeriod"),
          Map.entry(DateFormat.Field.AM_PM_MIDNIGHT_NOON, "dayPeriod"),
          Map.entry(DateFormat.Field.FLEXIBLE_DAY_PERIOD, "dayPeriod"),
          Map.entry(DateFormat.Field.RELATED_YEAR, "relatedYear"));

  private final SimpleDateFormat format;
  private final ULocale locale;
  private final String skeleton;
  private final boolean namesYears;
  private final CalendarView clock;
  private @Nullable DateIntervalFormat ranges;

  Printer(SimpleDateFormat format, ULocale locale, String skeleton, Calendar calendar, Zone zone) {
    this.format = format;
    this.locale = locale;
    this.skeleton = skeleton;
    this.namesYears = CalendarView.isLunisolar(calendar);
    this.clock =
        new CalendarView(calendar, format.getCalendar().getType(), new ZoneView(zone), locale);
    if (calendar == Calendar.JAPANESE) {
      DateFormatSymbols symbols = format.getDateFormatSymbols();
      CalendarView.addGregorianEras(symbols, locale);
      format.setDateFormatSymbols(symbols);
    }
  }

  @SuppressWarnings("JdkObsolete") // ICU4J writes to nothing else.
  String text(long millis) {
    clock.setTimeInMillis(millis);
    StringBuffer text = format.format(clock, new StringBuffer(32), new FieldPosition(0));
    return text.toString().replace(NARROW_SPACE, ' ');
  }

  List<Part> parts(long millis) {
    String text = text(millis);
    AttributedCharacterIterator fields = format.formatToCharacterIterator(clock);
    List<Part> parts = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      fields.setIndex(start);
      end = fields.getRunLimit();
      String type = Part.LITERAL;
      for (AttributedCharacterIterator.Attribute field : fields.getAttributes().keySet()) {
        type = TYPES.getOrDefault((Format.Field) field, type);
      }
      parts.add(named(new Part(type, text.substring(start, end), null)));
    }
    return parts;
  }

  List<Part> rangeParts(long start, long end) {
    clock.setTimeInMillis(start);
    com.ibm.icu.util.Calendar last = clock.clone();
    last.setTimeInMillis(end);
    List<Part> parts = FieldRuns.cut(ranges().formatToValue(clock, last), true, TYPES::get);
    if (parts.stream().allMatch(part -> Part.SHARED.equals(part.label()))) {
      return parts(start).stream().map(part -> part.labelled(Part.SHARED)).toList();
    }
    parts.replaceAll(this::named);
    return parts;
  }

  @SuppressWarnings("deprecation") // No other way keeps the pattern and the names of eras.
  private DateIntervalFormat ranges() {
    if (ranges == null) {
      ranges = new DateIntervalFormat(skeleton, new DateIntervalInfo(locale), format.clone());
    }
    return ranges;
  }

  /** ICU4J has one field for the number and the name of a year. */
  private Part named(Part part) {
    boolean isName =
        namesYears && part.type().equals("year") && !Character.isDigit(part.value().codePointAt(0));
    return isName ? new Part("yearName", part.value(), part.label()) : part;
  }
}
