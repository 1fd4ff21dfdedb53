package org.lambdajs.engine.builtins.intl.displaynames;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import com.ibm.icu.text.CurrencyDisplayNames;
import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.util.ULocale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.IcuFailure;
import org.lambdajs.engine.builtins.intl.service.LocaleLists;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.builtins.intl.service.Results;
import org.lambdajs.engine.builtins.intl.service.Service;
import org.lambdajs.engine.builtins.intl.tag.LocaleChoice;
import org.lambdajs.engine.builtins.intl.tag.LocaleTables;
import org.lambdajs.engine.builtins.intl.tag.Subtags;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;

/** The settings of an {@code Intl.DisplayNames}. */
final class Naming {
  static final Service<Naming> SERVICE = Service.strict(Naming::read);

  private static final Map<String, Integer> FIELDS =
      Map.ofEntries(
          Map.entry("era", DateTimePatternGenerator.ERA),
          Map.entry("year", DateTimePatternGenerator.YEAR),
          Map.entry("quarter", DateTimePatternGenerator.QUARTER),
          Map.entry("month", DateTimePatternGenerator.MONTH),
          Map.entry("weekOfYear", DateTimePatternGenerator.WEEK_OF_YEAR),
          Map.entry("weekday", DateTimePatternGenerator.WEEKDAY),
          Map.entry("day", DateTimePatternGenerator.DAY),
          Map.entry("dayPeriod", DateTimePatternGenerator.DAYPERIOD),
          Map.entry("hour", DateTimePatternGenerator.HOUR),
          Map.entry("minute", DateTimePatternGenerator.MINUTE),
          Map.entry("second", DateTimePatternGenerator.SECOND),
          Map.entry("timeZoneName", DateTimePatternGenerator.ZONE));

  private final String locale;
  private final ULocale data;
  private final String style;
  private final String type;
  private final String fallback;
  private final String languageDisplay;
  private final LocaleDisplayNames names;

  private Naming(
      LocaleChoice choice, String style, String type, String fallback, String languageDisplay) {
    this.locale = choice.tag();
    this.data = choice.locale();
    this.style = style;
    this.type = type;
    this.fallback = fallback;
    this.languageDisplay = languageDisplay;
    this.names =
        LocaleDisplayNames.getInstance(
            data,
            languageDisplay.equals("dialect")
                ? DisplayContext.DIALECT_NAMES
                : DisplayContext.STANDARD_NAMES,
            style.equals("long") ? DisplayContext.LENGTH_FULL : DisplayContext.LENGTH_SHORT,
            // A language shows the code of each subtag that has no name.
            type.equals("language") && fallback.equals("code")
                ? DisplayContext.SUBSTITUTE
                : DisplayContext.NO_SUBSTITUTE);
  }

  /** #sec-Intl.DisplayNames */
  private static Service.Maker<Naming> read(Options options, @Nullable Object context) {
    options.localeMatcher();
    String style = options.choice("style", "long", "short", "narrow");
    String type =
        options.optional(
            "type", "language", "region", "script", "currency", "calendar", "dateTimeField");
    if (type == null) {
      throw options.realm().typeError("Intl.DisplayNames needs the option type, such as 'region'");
    }
    String fallback = options.choice("fallback", "code", "none");
    String languageDisplay = options.choice("languageDisplay", "dialect", "standard");
    return choice -> new Naming(choice, style, type, fallback, languageDisplay);
  }

  Object of(Realm realm, Object value) {
    String given = Conversions.toStr(realm, value);
    String code = canonicalCode(realm, given);
    if (code == null) {
      throw realm.rangeError(Descriptions.of(given) + " is not the code of a " + type);
    }
    ULocale language =
        type.equals("language")
            ? IcuFailure.guard(realm, LocaleLists.parse(realm, given).id()::toIcu)
            : null;
    String name;
    try {
      name = lookUp(code, language);
    } catch (RuntimeException missingPiece) {
      // ICU4J fails in several ways when it has a name for only some of the subtags.
      name = null;
    }
    if (name == null && fallback.equals("none")) {
      return UNDEFINED;
    }
    return Results.text(realm, name == null ? code : name);
  }

  /** #sec-canonicalcodefordisplaynames; null if the code is not well formed. */
  private @Nullable String canonicalCode(Realm realm, String code) {
    return switch (type) {
      case "language" -> {
        String id = LocaleLists.parse(realm, code).id().toString();
        yield Subtags.split(code).stream().anyMatch(part -> part.length() == 1) ? null : id;
      }
      case "region" -> Subtags.isRegion(code) ? Subtags.upperCase(code) : null;
      case "script" -> Subtags.isScript(code) ? Subtags.titleCase(code) : null;
      case "currency" -> Subtags.isLetters(code, 3, 3) ? Subtags.upperCase(code) : null;
      case "calendar" -> Subtags.isType(code) ? Subtags.lowerCase(code) : null;
      default -> FIELDS.containsKey(code) ? code : null;
    };
  }

  @SuppressWarnings("deprecation") // Browsers name a script as it is named beside a language.
  private @Nullable String lookUp(String code, @Nullable ULocale language) {
    return switch (type) {
      case "language" -> names.localeDisplayName(language);
      case "region" -> region(code);
      case "script" -> names.scriptDisplayNameInContext(code);
      case "currency" -> CurrencyDisplayNames.getInstance(data, true).getName(code);
      case "calendar" -> names.keyValueDisplayName("calendar", ULocale.toLegacyType("ca", code));
      default -> field(requireNonNull(FIELDS.get(code)));
    };
  }

  private @Nullable String region(String code) {
    String brief = style.equals("long") ? null : LocaleTables.shortRegionName(data, code);
    return brief != null ? brief : names.regionDisplayName(code);
  }

  private String field(int field) {
    return DateTimePatternGenerator.getInstance(data)
        .getFieldDisplayName(
            field,
            switch (style) {
              case "long" -> DateTimePatternGenerator.DisplayWidth.WIDE;
              case "short" -> DateTimePatternGenerator.DisplayWidth.ABBREVIATED;
              default -> DateTimePatternGenerator.DisplayWidth.NARROW;
            });
  }

  JsObject resolvedOptions(Realm realm) {
    return new Report(realm)
        .add("locale", locale)
        .add("style", style)
        .add("type", type)
        .add("fallback", fallback)
        .add("languageDisplay", type.equals("language") ? languageDisplay : null)
        .object();
  }
}
