package org.lambdajs.engine.builtins.intl.datetime;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.Options;

/** The pieces of a date that options can ask for, with the skeleton for each way to show one. */
enum Component {
  WEEKDAY("weekday", "Eec", "narrow EEEEE short E long EEEE"),
  ERA("era", "G", "narrow GGGGG short G long GGGG"),
  YEAR("year", "yYuUr", "2-digit yy numeric y"),
  MONTH("month", "ML", "2-digit MM numeric M narrow MMMMM short MMM long MMMM"),
  DAY("day", "d", "2-digit dd numeric d"),
  DAY_PERIOD("dayPeriod", "Bb", "narrow BBBBB short B long BBBB"),
  HOUR("hour", "KhHk", "2-digit HH numeric H"),
  MINUTE("minute", "m", "2-digit mm numeric m"),
  SECOND("second", "s", "2-digit ss numeric s"),
  FRACTION("fractionalSecondDigits", "S", "1 S 2 SS 3 SSS"),
  ZONE(
      "timeZoneName",
      "zOv",
      "short z long zzzz shortOffset O longOffset OOOO shortGeneric v longGeneric vvvv");

  static final List<Component> ALL = List.of(values());
  static final String NUMERIC = "numeric";

  final String option;
  private final String letters;

  @SuppressWarnings("ImmutableEnumChecker") // Only the constructor changes it.
  private final Map<String, String> skeletons = new LinkedHashMap<>();

  Component(String option, String letters, String forms) {
    this.option = option;
    this.letters = letters;
    String[] words = forms.split(" ", -1);
    for (int i = 0; i < words.length; i += 2) {
      skeletons.put(words[i], words[i + 1]);
    }
  }

  /** Null for a letter that stands for no component. */
  static @Nullable Component ofLetter(char letter) {
    for (Component component : ALL) {
      if (component.letters.indexOf(letter) >= 0) {
        return component;
      }
    }
    return null;
  }

  /** The form that the options ask for, or null. */
  @Nullable String read(Options options) {
    if (this == FRACTION) {
      int digits = options.number(option, 1, 3, 0);
      return digits == 0 ? null : Integer.toString(digits);
    }
    return options.text(
        option, skeletons::containsKey, () -> "one of " + String.join(", ", skeletons.keySet()));
  }

  String skeleton(String form) {
    return requireNonNull(skeletons.get(form));
  }

  /** The form of a field of a pattern, such as {@code LLL}. */
  String formOf(String field) {
    String usual = this == ZONE ? field : letters.substring(0, 1).repeat(field.length());
    String wanted = this == HOUR ? "H".repeat(field.length()) : usual;
    for (Map.Entry<String, String> form : skeletons.entrySet()) {
      if (form.getValue().equals(wanted)) {
        return form.getKey();
      }
    }
    return skeletons.containsKey("short") ? "short" : NUMERIC;
  }
}
