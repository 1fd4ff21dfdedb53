package org.lambdajs.engine.builtins.intl.tag;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** #sec-resolvelocale: an available locale, for which a service then settles its keywords. */
public final class LocaleChoice {
  private final LanguageTag requested;
  private final String available;

  /** The keywords of the requested tag that are in force. */
  private final Map<String, String> honoured = new TreeMap<>();

  /** Takes a tag that has an available prefix. */
  public LocaleChoice(LanguageTag requested) {
    this.requested = requested;
    this.available = requireNonNull(AvailableLocales.longestPrefix(requested.id()));
  }

  /** One of the tags that ICU4J has data for. */
  public String available() {
    return available;
  }

  /** Without keywords. */
  public ULocale locale() {
    return ULocale.forLanguageTag(available);
  }

  /** The value from the option, or else from the tag; null if neither has a supported one. */
  public @Nullable String settle(String key, @Nullable String option, Predicate<String> supported) {
    String fromTag = spelledOut(requested.keyword(key));
    String fromOption = option == null ? null : spelledOut(KeywordValues.canonical(key, option));
    if (fromOption != null && !fromOption.equals(fromTag) && supported.test(fromOption)) {
      return fromOption;
    }
    if (fromTag == null || !supported.test(fromTag)) {
      return null;
    }
    honoured.put(key, fromTag);
    return fromTag;
  }

  public String settleNumberingSystem(@Nullable String option) {
    String settled = settle("nu", option, NumberingSystems.NAMES::contains);
    return settled != null ? settled : NumberingSystem.getInstance(locale()).getName();
  }

  /** What {@code resolvedOptions} reports, once the keywords are settled. */
  public String tag() {
    StringJoiner text = new StringJoiner("-", available + "-u-", "").setEmptyValue(available);
    honoured.forEach((key, value) -> text.add(value.equals("true") ? key : key + "-" + value));
    return text.toString();
  }

  private static @Nullable String spelledOut(@Nullable String value) {
    return "".equals(value) ? "true" : value;
  }
}
