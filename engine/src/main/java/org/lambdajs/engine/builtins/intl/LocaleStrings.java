package org.lambdajs.engine.builtins.intl;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.collation.Collation;
import org.lambdajs.engine.builtins.intl.datetime.DateStyle;
import org.lambdajs.engine.builtins.intl.datetime.Moment;
import org.lambdajs.engine.builtins.intl.datetime.Purpose;
import org.lambdajs.engine.builtins.intl.duration.DurationStyle;
import org.lambdajs.engine.builtins.intl.number.NumberStyle;
import org.lambdajs.engine.builtins.intl.service.LocaleLists;
import org.lambdajs.engine.builtins.intl.service.Part;
import org.lambdajs.engine.builtins.intl.tag.LanguageTag;
import org.lambdajs.engine.builtins.temporal.value.DurationValue;
import org.lambdajs.engine.builtins.temporal.value.TemporalObject;
import org.lambdajs.engine.builtins.text.IcuAccess;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.HostValue;
import org.lambdajs.engine.runtime.value.Numbers;

/** The methods of other built-ins that take locales. #locale-sensitive-functions */
public final class LocaleStrings {
  private static final String FORMATTING = "toLocaleString";

  private LocaleStrings() {}

  /** Takes a number, a BigInt or a host's decimal. */
  public static String ofNumber(Realm realm, Object number, Object locales, Object options) {
    IcuAccess.require(realm, FORMATTING);
    return NumberStyle.SERVICE.get(realm, locales, options).format(realm, number);
  }

  /** Takes a valid time value. */
  public static String ofDate(
      Realm realm, double time, Purpose purpose, Object locales, Object options) {
    IcuAccess.require(realm, FORMATTING);
    return DateStyle.of(realm, purpose, locales, options).format(realm, Numbers.box(time));
  }

  /** Takes any Temporal object, or a host's value that is like one. */
  public static String ofTemporal(Realm realm, Object temporal, Object locales, Object options) {
    IcuAccess.require(realm, FORMATTING);
    if (TemporalObject.valueOf(temporal) instanceof DurationValue || isJavaDuration(temporal)) {
      return Part.join(
          realm, DurationStyle.SERVICE.get(realm, locales, options).parts(realm, temporal));
    }
    return DateStyle.toLocaleString(realm, temporal, locales, options);
  }

  /** Null unless the host's object is a decimal, a date, a time or a duration. */
  public static @Nullable String ofHostValue(
      Realm realm, HostValue value, Object locales, Object options) {
    if (value.hostValue() instanceof BigDecimal) {
      return ofNumber(realm, value, locales, options);
    }
    return isJavaDuration(value) || Moment.isDate(realm, value)
        ? ofTemporal(realm, value, locales, options)
        : null;
  }

  private static boolean isJavaDuration(Object item) {
    return item instanceof HostValue value
        && (value.hostValue() instanceof Duration || value.hostValue() instanceof Period);
  }

  public static int compare(Realm realm, String one, String other, Object locales, Object options) {
    IcuAccess.require(realm, "localeCompare");
    return Collation.SERVICE.get(realm, locales, options).compare(realm, one, other);
  }

  /** The language whose rules of case apply. #sec-transform-case */
  public static String caseLanguage(Realm realm, Object locales) {
    IcuAccess.require(realm, "Changing case for a locale");
    List<LanguageTag> tags = LocaleLists.canonicalize(realm, locales);
    return tags.isEmpty() ? realm.agent.host.locale().getLanguage() : tags.get(0).id().language();
  }
}
