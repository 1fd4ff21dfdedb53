package org.lambdajs.engine.builtins.intl.datetime;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.ULocale;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.Lender;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.zone.Zone;

/** Chooses the pattern for each kind of value. #sec-getdatetimeformat */
final class Layouts {
  /** In the order of ICU4J's numbers for them. */
  private static final List<String> STYLES = List.of("full", "long", "medium", "short");

  private final DateWishes wishes;
  private final ULocale locale;
  private final Calendar calendar;
  private final String hourCycle;

  /** A pattern, and the means to print with it. */
  record Layout(String pattern, Lender<Printer> printers) {}

  Layouts(DateWishes wishes, ULocale locale, Calendar calendar, String hourCycle) {
    this.wishes = wishes;
    this.locale = locale;
    this.calendar = calendar;
    this.hourCycle = hourCycle;
  }

  /** Null if the options ask only for what that kind of value lacks. */
  @Nullable Layout choose(Moment.Kind kind) {
    Zone zone = kind.scope == null ? wishes.zone() : Zone.UTC;
    if (wishes.hasStyle()) {
      return styled(kind.scope, zone);
    }
    Map<Component, String> components =
        kind.scope == null ? forInstant(kind) : forPlainValue(kind.scope);
    return components == null ? null : matching(components, zone);
  }

  private Map<Component, String> forInstant(Moment.Kind kind) {
    Map<Component, String> components = new EnumMap<>(wishes.components());
    Purpose purpose = wishes.purpose();
    if (!purpose.required.isAskedFor(components)) {
      (kind == Moment.Kind.INSTANT ? Scope.DATE_TIME : purpose.defaults).addDefaults(components);
      if (purpose == Purpose.ZONED) {
        components.putIfAbsent(Component.ZONE, "short");
      }
    }
    return components;
  }

  private @Nullable Map<Component, String> forPlainValue(Scope scope) {
    Map<Component, String> components = scope.select(wishes.components());
    if (!scope.isAskedFor(components)) {
      if (Scope.DATE_TIME.isAskedFor(wishes.components())) {
        return null;
      }
      scope.addDefaults(components);
    }
    return components;
  }

  /** #sec-adjustdatetimestyleformat */
  private @Nullable Layout styled(@Nullable Scope scope, Zone zone) {
    String pattern = standard(wishes.dateStyle(), wishes.timeStyle()).toPattern();
    Map<Component, String> all = Patterns.componentsOf(pattern);
    Map<Component, String> shown = scope == null ? all : scope.select(all);
    if (shown.isEmpty()) {
      return null;
    }
    String usual = Patterns.hourCycleOf(pattern);
    boolean changesClock =
        usual != null && HourCycles.hasTwelveHours(usual) != HourCycles.hasTwelveHours(hourCycle);
    if (!changesClock && shown.size() == all.size()) {
      return standardLayout(wishes.timeStyle(), pattern, zone);
    }
    if (changesClock) {
      shown.remove(Component.DAY_PERIOD);
    }
    return scope == Scope.DATE ? styledDate(zone) : matching(shown, zone);
  }

  private Layout styledDate(Zone zone) {
    return standardLayout(null, standard(wishes.dateStyle(), null).toPattern(), zone);
  }

  /** A standard format may number some fields in letters, which its pattern does not tell. */
  private Layout standardLayout(@Nullable String timeStyle, String usualPattern, Zone zone) {
    String pattern = Patterns.withHourCycle(usualPattern, hourCycle);
    String skeleton = Patterns.skeletonOf(Patterns.componentsOf(pattern), hourCycle);
    return layout(
        pattern,
        skeleton,
        zone,
        () -> {
          SimpleDateFormat format = standard(wishes.dateStyle(), timeStyle);
          format.applyPattern(pattern);
          return format;
        });
  }

  private SimpleDateFormat standard(@Nullable String dateStyle, @Nullable String timeStyle) {
    return (SimpleDateFormat)
        DateFormat.getDateTimeInstance(
            dateStyle == null ? DateFormat.NONE : STYLES.indexOf(dateStyle),
            timeStyle == null ? DateFormat.NONE : STYLES.indexOf(timeStyle),
            locale.setKeywordValue("hours", null));
  }

  private Layout matching(Map<Component, String> components, Zone zone) {
    if (CalendarView.isLunisolar(calendar)) {
      components.remove(Component.ERA);
    }
    if (components.containsKey(Component.FRACTION)
        && (components.containsKey(Component.HOUR) || components.containsKey(Component.MINUTE))) {
      // No pattern skips from hours or minutes to a fraction of a second.
      components.putIfAbsent(Component.MINUTE, Component.NUMERIC);
      components.putIfAbsent(Component.SECOND, Component.NUMERIC);
    }
    String skeleton = Patterns.skeletonOf(components, hourCycle);
    DateTimePatternGenerator generator = DateTimePatternGenerator.getInstance(locale);
    if ("short".equals(components.get(Component.ZONE))) {
      // ICU4J lets the full time, whose zone has a long name, hide this one.
      generator.addPattern(
          standard(null, "long").toPattern(), true, new DateTimePatternGenerator.PatternInfo());
    }
    String best =
        generator.getBestPattern(skeleton, DateTimePatternGenerator.MATCH_HOUR_FIELD_LENGTH);
    String pattern = Patterns.withHourCycle(best, hourCycle);
    return layout(pattern, skeleton, zone, () -> new SimpleDateFormat(pattern, locale));
  }

  private Layout layout(
      String pattern, String skeleton, Zone zone, Supplier<SimpleDateFormat> format) {
    String forRanges = Patterns.withHourCycle(skeleton, hourCycle);
    return new Layout(
        pattern, new Lender<>(() -> new Printer(format.get(), locale, forRanges, calendar, zone)));
  }
}
