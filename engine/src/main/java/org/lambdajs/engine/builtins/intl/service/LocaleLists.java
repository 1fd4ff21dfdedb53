package org.lambdajs.engine.builtins.intl.service;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.tag.AvailableLocales;
import org.lambdajs.engine.builtins.intl.tag.LanguageTag;
import org.lambdajs.engine.builtins.text.IcuAccess;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.object.HostValue;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** The argument that names the locales that a script prefers. */
public final class LocaleLists {
  /** The work of reading a tag, for each of its characters. */
  private static final int WORK_PER_CHARACTER = 16;

  private static final BoundedCache<String, LanguageTag> PARSED =
      new BoundedCache<>(Tuning.CACHED_FORMATTERS);

  private LocaleLists() {}

  /** #sec-canonicalizelocalelist */
  public static List<LanguageTag> canonicalize(Realm realm, Object locales) {
    if (locales == UNDEFINED) {
      return List.of();
    }
    if (Strings.isString(locales)
        || IntlObject.has(locales, LanguageTag.class)
        || javaLocale(locales) != null) {
      return List.of(tagOf(realm, locales));
    }
    JsObject list = Conversions.toObject(realm, locales);
    Map<String, LanguageTag> tags = new LinkedHashMap<>();
    long length = Properties.lengthOfArrayLike(realm, list);
    for (long i = 0; i < length; i++) {
      realm.agent.charge(1);
      if (list.hasProperty(realm, Keys.of(i))) {
        LanguageTag tag = tagOf(realm, list.get(realm, i));
        if (tags.putIfAbsent(tag.toString(), tag) == null) {
          realm.agent.chargeAllocation(Footprint.BUILT_IN + 4L * tag.toString().length());
        }
      }
    }
    return List.copyOf(tags.values());
  }

  /** Takes a string or an object. */
  public static LanguageTag tagOf(Realm realm, Object value) {
    return parse(realm, textOf(realm, value));
  }

  public static String textOf(Realm realm, Object value) {
    if (value instanceof IntlObject object && object.settings() instanceof LanguageTag tag) {
      return tag.toString();
    }
    if (!Strings.isString(value) && !(value instanceof JsObject)) {
      throw realm.typeError(
          "A locale must be a string or an Intl.Locale, not " + Descriptions.of(value));
    }
    Locale locale = javaLocale(value);
    return locale != null ? locale.toLanguageTag() : Conversions.toStr(realm, value);
  }

  private static @Nullable Locale javaLocale(Object value) {
    return value instanceof HostValue host && host.hostValue() instanceof Locale locale
        ? locale
        : null;
  }

  public static LanguageTag parse(Realm realm, String text) {
    LanguageTag tag = find(realm, text);
    if (tag == null) {
      throw realm.rangeError(
          "Incorrect locale information provided: "
              + Descriptions.of(text)
              + " is not a language tag such as 'de-CH'");
    }
    return tag;
  }

  private static @Nullable LanguageTag find(Realm realm, String text) {
    realm.agent.charge((long) text.length() * WORK_PER_CHARACTER);
    LanguageTag tag = PARSED.get(text);
    if (tag == null) {
      try {
        tag = LanguageTag.parse(text);
      } catch (RuntimeException | AssertionError failure) {
        throw IcuFailure.translate(realm, failure);
      }
      if (tag != null) {
        PARSED.put(text, tag);
      }
    }
    return tag;
  }

  /** The first of the locales that has data, or else the host's, or else American English. */
  static LanguageTag choose(Realm realm, Object locales) {
    for (LanguageTag tag : canonicalize(realm, locales)) {
      if (isAvailable(tag)) {
        return tag;
      }
    }
    LanguageTag host = find(realm, realm.agent.host.locale().toLanguageTag());
    return host != null && isAvailable(host) ? host : parse(realm, "en-US");
  }

  /** The body of each {@code supportedLocalesOf}. */
  public static Object supported(Realm realm, Object locales, Object options) {
    IcuAccess.require(realm, "Intl");
    List<LanguageTag> tags = canonicalize(realm, locales);
    Options.coerced(realm, options).localeMatcher();
    return toArray(realm, tags.stream().filter(LocaleLists::isAvailable).toList());
  }

  public static Object toArray(Realm realm, List<LanguageTag> tags) {
    return JsArray.copyOf(realm, tags.stream().map(LanguageTag::toString).toList());
  }

  private static boolean isAvailable(LanguageTag tag) {
    return AvailableLocales.longestPrefix(tag.id()) != null;
  }
}
