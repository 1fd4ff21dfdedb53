package org.lambdajs.engine.builtins.intl.locale;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.IcuFailure;
import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.builtins.intl.service.LocaleLists;
import org.lambdajs.engine.builtins.intl.service.Options;
import org.lambdajs.engine.builtins.intl.service.Results;
import org.lambdajs.engine.builtins.intl.tag.LanguageId;
import org.lambdajs.engine.builtins.intl.tag.LanguageTag;
import org.lambdajs.engine.builtins.intl.tag.Subtags;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.object.JsObject;

/** #sec-intl-locale-constructor */
@Builtins("Intl.Locale")
final class LocaleConstructor {
  private LocaleConstructor() {}

  @Constructor(length = 1, prototype = Intrinsic.LOCALE_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object locale, Object given) {
    JsObject prototype =
        IntlObject.prototypeFor(realm, newTarget, "Intl.Locale", Intrinsic.LOCALE_PROTOTYPE);
    String text = LocaleLists.textOf(realm, locale);
    Options options = Options.coerced(realm, given);
    LanguageTag tag = LocaleLists.parse(realm, text);
    LanguageId id = readId(options, tag.id());
    Map<String, @Nullable String> keywords = new HashMap<>();
    keywords.put("ca", options.type("calendar"));
    keywords.put("co", options.type("collation"));
    keywords.put("fw", readFirstDay(options));
    keywords.put("hc", options.hourCycle());
    keywords.put("kf", options.caseFirst());
    keywords.put("kn", Objects.toString(options.flag("numeric"), null));
    keywords.put("nu", options.type("numberingSystem"));
    return create(realm, prototype, IcuFailure.guard(realm, () -> changed(tag, id, keywords)));
  }

  static JsObject create(Realm realm, JsObject prototype, LanguageTag tag) {
    Results.text(realm, tag.toString());
    return new IntlObject(realm, prototype, tag);
  }

  private static LanguageTag changed(
      LanguageTag tag, LanguageId id, Map<String, @Nullable String> keywords) {
    LanguageTag result = id.toString().equals(tag.id().toString()) ? tag : tag.withId(id);
    for (Map.Entry<String, @Nullable String> keyword : keywords.entrySet()) {
      result = result.withKeyword(keyword.getKey(), keyword.getValue());
    }
    return result;
  }

  /** #sec-updatelanguageid */
  private static LanguageId readId(Options options, LanguageId id) {
    String language = options.text("language", Subtags::isLanguage, () -> "a code such as de");
    String script = options.text("script", Subtags::isScript, () -> "a code such as Latn");
    String region = options.text("region", Subtags::isRegion, () -> "a code such as CH");
    String variants =
        options.text("variants", LocaleConstructor::areVariants, () -> "codes such as 1996");
    return new LanguageId(
        language == null ? id.language() : language,
        script == null ? id.script() : script,
        region == null ? id.region() : region,
        variants == null ? id.variants() : Subtags.split(variants));
  }

  private static boolean areVariants(String text) {
    Set<String> seen = new HashSet<>();
    return text.length() <= Subtags.MAX_TAG_LENGTH
        && Subtags.split(text).stream()
            .allMatch(part -> Subtags.isVariant(part) && seen.add(Subtags.lowerCase(part)));
  }

  private static @Nullable String readFirstDay(Options options) {
    String day =
        options.text(
            "firstDayOfWeek",
            text -> isDayNumber(text) || Subtags.isType(text),
            () -> "a number from 0 to 7 or a name such as mon");
    return day != null && isDayNumber(day)
        ? Regions.WEEKDAYS.get(Math.floorMod(Integer.parseInt(day) - 1, Regions.WEEKDAYS.size()))
        : day;
  }

  private static boolean isDayNumber(String text) {
    return text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '7';
  }
}
