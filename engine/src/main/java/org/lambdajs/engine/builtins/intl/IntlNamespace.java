package org.lambdajs.engine.builtins.intl;

import java.util.List;
import org.lambdajs.engine.builtins.intl.collation.CollationTypes;
import org.lambdajs.engine.builtins.intl.number.Currencies;
import org.lambdajs.engine.builtins.intl.number.Units;
import org.lambdajs.engine.builtins.intl.service.LocaleLists;
import org.lambdajs.engine.builtins.intl.service.Results;
import org.lambdajs.engine.builtins.intl.tag.NumberingSystems;
import org.lambdajs.engine.builtins.temporal.calendar.Calendar;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.builtins.text.IcuAccess;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #intl-object */
@Builtins(value = "Intl", tag = "Intl")
@Link(name = "Collator", to = Intrinsic.COLLATOR)
@Link(name = "DateTimeFormat", to = Intrinsic.DATE_TIME_FORMAT)
@Link(name = "DisplayNames", to = Intrinsic.DISPLAY_NAMES)
@Link(name = "DurationFormat", to = Intrinsic.DURATION_FORMAT)
@Link(name = "ListFormat", to = Intrinsic.LIST_FORMAT)
@Link(name = "Locale", to = Intrinsic.LOCALE)
@Link(name = "NumberFormat", to = Intrinsic.NUMBER_FORMAT)
@Link(name = "PluralRules", to = Intrinsic.PLURAL_RULES)
@Link(name = "RelativeTimeFormat", to = Intrinsic.RELATIVE_TIME_FORMAT)
@Link(name = "Segmenter", to = Intrinsic.SEGMENTER)
final class IntlNamespace {
  private IntlNamespace() {}

  @Builtin(name = "getCanonicalLocales", length = 1)
  static Object getCanonicalLocales(Realm realm, Object self, Object locales) {
    IcuAccess.require(realm, "Intl");
    return LocaleLists.toArray(realm, LocaleLists.canonicalize(realm, locales));
  }

  @Builtin(name = "supportedValuesOf", length = 1)
  static Object supportedValuesOf(Realm realm, Object self, Object key) {
    IcuAccess.require(realm, "Intl");
    String kind = Conversions.toStr(realm, key);
    List<String> values =
        switch (kind) {
          case "calendar" -> Calendar.ALL.stream().map(calendar -> calendar.id).toList();
          case "collation" -> CollationTypes.all();
          case "currency" -> Currencies.CODES;
          case "numberingSystem" -> NumberingSystems.NAMES;
          case "timeZone" -> Zone.primaryIds(realm);
          case "unit" -> Units.SIMPLE;
          default ->
              throw realm.rangeError(
                  "The key must be calendar, collation, currency, numberingSystem, timeZone or unit, not "
                      + Descriptions.of(kind));
        };
    realm.agent.charge((long) Results.WORK * values.size());
    return JsArray.copyOf(realm, values);
  }
}
