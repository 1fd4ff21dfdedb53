package org.lambdajs.engine.builtins.intl.datetime;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and changes the patterns of ICU4J, such as {@code h:mm a}. */
final class Patterns {
  /** Quoted text, or a field. */
  private static final Pattern TOKEN = Pattern.compile("'[^']*'|([A-Za-z])\\1*");

  private Patterns() {}

  static Map<Component, String> componentsOf(String pattern) {
    Map<Component, String> components = new EnumMap<>(Component.class);
    for (String token : tokens(pattern)) {
      Component component = Component.ofLetter(token.charAt(0));
      if (component != null) {
        components.put(component, component.formOf(token));
      }
    }
    return components;
  }

  /** Null for a pattern without hours. */
  static @Nullable String hourCycleOf(String pattern) {
    for (String token : tokens(pattern)) {
      if (isHour(token)) {
        return HourCycles.ofLetter(token.charAt(0));
      }
    }
    return null;
  }

  static String withHourCycle(String pattern, String cycle) {
    String letter = String.valueOf(HourCycles.letterOf(cycle));
    return TOKEN
        .matcher(pattern)
        .replaceAll(
            token ->
                isHour(token.group())
                    ? letter.repeat(token.group().length())
                    : Matcher.quoteReplacement(token.group()));
  }

  static String skeletonOf(Map<Component, String> components, String cycle) {
    StringBuilder skeleton = new StringBuilder();
    components.forEach((component, form) -> skeleton.append(component.skeleton(form)));
    return skeleton.toString().replace('H', HourCycles.hasTwelveHours(cycle) ? 'h' : 'H');
  }

  private static boolean isHour(String token) {
    return Component.ofLetter(token.charAt(0)) == Component.HOUR;
  }

  private static List<String> tokens(String pattern) {
    return TOKEN.matcher(pattern).results().map(MatchResult::group).toList();
  }
}
