package org.lambdajs.engine.builtins.intl.locale;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.util.Calendar.WeekData;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.UResourceBundle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.datetime.HourCycles;
import org.lambdajs.engine.builtins.intl.tag.KeywordValues;
import org.lambdajs.engine.builtins.intl.tag.LanguageId;
import org.lambdajs.engine.builtins.intl.tag.LanguageTag;
import org.lambdajs.engine.builtins.intl.tag.LocaleTables;
import org.lambdajs.engine.builtins.intl.tag.Subtags;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;

/** What is usual in the region of a locale. #sec-regionpreference */
final class Regions {
  /** In the order of their numbers, from 1. */
  static final List<String> WEEKDAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");

  private static final String WORLD = "001";
  private static final String TABLES = "supplementalData";

  /** The numbers of the days. */
  record Week(int firstDay, List<Integer> weekend) {}

  private Regions() {}

  static List<String> calendars(LanguageTag tag) {
    return strings(entry("calendarPreferenceData", tag)).stream()
        .map(name -> KeywordValues.canonical("ca", name))
        .filter(name -> Calendar.find(name) != null)
        .toList();
  }

  static List<String> hourCycles(LanguageTag tag) {
    UResourceBundle entry = entry("timeData", tag);
    List<String> patterns = new ArrayList<>(strings(entry.get("preferred")));
    patterns.addAll(strings(entry.get("allowed")));
    return patterns.stream().map(text -> HourCycles.ofLetter(text.charAt(0))).distinct().toList();
  }

  static Week week(LanguageTag tag) {
    String region =
        preferred(tag).stream()
            .filter(candidate -> LocaleTables.find(TABLES, "weekData", candidate) != null)
            .findFirst()
            .orElse(WORLD);
    WeekData data = GregorianCalendar.getWeekDataForRegion(region);
    Set<Integer> weekend = new TreeSet<>();
    int day = number(data.weekendOnset);
    while (weekend.add(day) && day != number(data.weekendCease)) {
      day = day % WEEKDAYS.size() + 1;
    }
    int chosen = WEEKDAYS.indexOf(Objects.requireNonNullElse(tag.keyword("fw"), ""));
    return new Week(chosen < 0 ? number(data.firstDayOfWeek) : chosen + 1, List.copyOf(weekend));
  }

  /** ICU4J counts from Sunday. */
  private static int number(int icuDay) {
    return icuDay == GregorianCalendar.SUNDAY ? WEEKDAYS.size() : icuDay - 1;
  }

  static List<String> timeZones(String region) {
    return TimeZone.getAvailableIDs(TimeZone.SystemTimeZoneType.CANONICAL, region, null).stream()
        .map(TimeZone::getIanaID)
        .filter(id -> !id.startsWith("Etc/"))
        .sorted()
        .toList();
  }

  private static UResourceBundle entry(String table, LanguageTag tag) {
    for (String region : preferred(tag)) {
      for (String key : List.of(tag.id().language() + "_" + region, region)) {
        UResourceBundle entry = LocaleTables.find(TABLES, table, key);
        if (entry != null) {
          return entry;
        }
      }
    }
    return requireNonNull(LocaleTables.find(TABLES, table, WORLD));
  }

  /** The region that overrides the tag's own, if there is one, and then that. */
  private static List<String> preferred(LanguageTag tag) {
    String region = tag.id().region();
    if (region.isEmpty()) {
      region = regionOfSubdivision(tag.keyword("sd"));
    }
    if (region.isEmpty()) {
      region = tag.id().maximal().region();
    }
    if (region.isEmpty()) {
      region = WORLD;
    }
    String override = regionOfSubdivision(tag.keyword("rg"));
    return override.isEmpty() ? List.of(region) : List.of(override, region);
  }

  /** Empty if it is none. */
  private static String regionOfSubdivision(@Nullable String code) {
    if (code == null || code.isEmpty()) {
      return "";
    }
    String region = code.substring(0, Character.isDigit(code.charAt(0)) ? 3 : 2);
    int rest = code.length() - region.length();
    return Subtags.isRegion(region) && rest >= 1 && rest <= 4
        ? new LanguageId("und", "", region, List.of()).canonical().region()
        : "";
  }

  private static List<String> strings(UResourceBundle entry) {
    return entry.getType() == UResourceBundle.STRING
        ? List.of(entry.getString())
        : List.of(entry.getStringArray());
  }
}
