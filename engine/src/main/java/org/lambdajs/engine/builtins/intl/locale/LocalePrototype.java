package org.lambdajs.engine.builtins.intl.locale;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.IcuFailure;
import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.builtins.intl.service.Results;
import org.lambdajs.engine.builtins.intl.tag.LanguageTag;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.JsArray;

/** #sec-properties-of-intl-locale-prototype-object */
@Builtins(value = "Intl.Locale.prototype", tag = "Intl.Locale")
@Link(name = "constructor", to = Intrinsic.LOCALE)
final class LocalePrototype {
  private LocalePrototype() {}

  @Builtin(name = "toString", length = 0)
  static Object toText(Realm realm, Object self) {
    return tagOf(realm, self).toString();
  }

  @Builtin(name = "maximize", length = 0)
  static Object maximize(Realm realm, Object self) {
    LanguageTag tag = tagOf(realm, self);
    return create(realm, () -> tag.withId(tag.id().maximal()));
  }

  @Builtin(name = "minimize", length = 0)
  static Object minimize(Realm realm, Object self) {
    LanguageTag tag = tagOf(realm, self);
    return create(realm, () -> tag.withId(tag.id().minimal()));
  }

  @Getter("baseName")
  static Object baseName(Realm realm, Object self) {
    return Results.text(realm, tagOf(realm, self).id().toString());
  }

  @Getter("language")
  static Object language(Realm realm, Object self) {
    return tagOf(realm, self).id().language();
  }

  @Getter("script")
  static Object script(Realm realm, Object self) {
    return unlessEmpty(tagOf(realm, self).id().script());
  }

  @Getter("region")
  static Object region(Realm realm, Object self) {
    return unlessEmpty(tagOf(realm, self).id().region());
  }

  @Getter("variants")
  static Object variants(Realm realm, Object self) {
    return unlessEmpty(Results.text(realm, String.join("-", tagOf(realm, self).id().variants())));
  }

  @Getter("calendar")
  static Object calendar(Realm realm, Object self) {
    return keyword(realm, self, "ca");
  }

  @Getter("caseFirst")
  static Object caseFirst(Realm realm, Object self) {
    return keyword(realm, self, "kf");
  }

  @Getter("collation")
  static Object collation(Realm realm, Object self) {
    return keyword(realm, self, "co");
  }

  @Getter("firstDayOfWeek")
  static Object firstDayOfWeek(Realm realm, Object self) {
    return keyword(realm, self, "fw");
  }

  @Getter("hourCycle")
  static Object hourCycle(Realm realm, Object self) {
    return keyword(realm, self, "hc");
  }

  @Getter("numberingSystem")
  static Object numberingSystem(Realm realm, Object self) {
    return keyword(realm, self, "nu");
  }

  @Getter("numeric")
  static boolean numeric(Realm realm, Object self) {
    return keyword(realm, self, "kn").equals("");
  }

  @Builtin(name = "getCalendars", length = 0)
  static Object getCalendars(Realm realm, Object self) {
    LanguageTag tag = tagOf(realm, self);
    return preferences(realm, tag.keyword("ca"), () -> Regions.calendars(tag));
  }

  @Builtin(name = "getCollations", length = 0)
  static Object getCollations(Realm realm, Object self) {
    LanguageTag tag = tagOf(realm, self);
    return preferences(realm, tag.keyword("co"), () -> Languages.collations(tag));
  }

  @Builtin(name = "getHourCycles", length = 0)
  static Object getHourCycles(Realm realm, Object self) {
    LanguageTag tag = tagOf(realm, self);
    return preferences(realm, tag.keyword("hc"), () -> Regions.hourCycles(tag));
  }

  @Builtin(name = "getNumberingSystems", length = 0)
  static Object getNumberingSystems(Realm realm, Object self) {
    LanguageTag tag = tagOf(realm, self);
    return preferences(realm, tag.keyword("nu"), () -> List.of(Languages.numberingSystem(tag)));
  }

  @Builtin(name = "getTimeZones", length = 0)
  static Object getTimeZones(Realm realm, Object self) {
    String region = tagOf(realm, self).id().region();
    return region.isEmpty() ? UNDEFINED : preferences(realm, null, () -> Regions.timeZones(region));
  }

  @Builtin(name = "getTextInfo", length = 0)
  static Object getTextInfo(Realm realm, Object self) {
    LanguageTag tag = tagOf(realm, self);
    String direction = IcuFailure.guard(realm, () -> Languages.direction(tag));
    return new Report(realm).add("direction", unlessEmpty(direction)).object();
  }

  @Builtin(name = "getWeekInfo", length = 0)
  static Object getWeekInfo(Realm realm, Object self) {
    LanguageTag tag = tagOf(realm, self);
    Regions.Week week = IcuFailure.guard(realm, () -> Regions.week(tag));
    return new Report(realm)
        .add("firstDay", week.firstDay())
        .add("weekend", JsArray.copyOf(realm, week.weekend()))
        .object();
  }

  private static LanguageTag tagOf(Realm realm, Object self) {
    return IntlObject.settingsOf(realm, self, LanguageTag.class, "Intl.Locale");
  }

  private static Object keyword(Realm realm, Object self, String key) {
    String value = tagOf(realm, self).keyword(key);
    return value == null ? UNDEFINED : value;
  }

  private static Object unlessEmpty(String text) {
    return text.isEmpty() ? UNDEFINED : text;
  }

  private static Object create(Realm realm, Supplier<LanguageTag> tag) {
    return LocaleConstructor.create(
        realm, realm.intrinsic(Intrinsic.LOCALE_PROTOTYPE), IcuFailure.guard(realm, tag));
  }

  private static Object preferences(
      Realm realm, @Nullable String chosen, Supplier<List<String>> usual) {
    realm.agent.charge(Results.WORK);
    return JsArray.copyOf(realm, chosen != null ? List.of(chosen) : IcuFailure.guard(realm, usual));
  }
}
