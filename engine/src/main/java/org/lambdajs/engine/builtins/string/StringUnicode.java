package org.lambdajs.engine.builtins.string;

import static org.lambdajs.engine.builtins.string.ThisString.thisString;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import java.util.Locale;
import org.lambdajs.engine.builtins.intl.LocaleStrings;
import org.lambdajs.engine.builtins.text.Substrings;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;

/** The methods of strings that need to know Unicode. Simple text is handled without ICU. */
@Builtins("String.prototype")
final class StringUnicode {
  private static final char SHARP_S = 0xDF;
  private static final char REPLACEMENT_CHARACTER = 0xFFFD;

  /** The languages with case rules of their own. */
  private static final List<String> OWN_CASE_RULES = List.of("az", "el", "hy", "lt", "tr");

  private static final List<String> NORMAL_FORMS = List.of("NFC", "NFD", "NFKC", "NFKD");

  private StringUnicode() {}

  /** #sec-string.prototype.tolowercase */
  @Builtin(name = "toLowerCase", length = 0)
  static Object toLowerCase(Realm realm, Object self) {
    return changeCase(realm, thisString(realm, self, "toLowerCase"), Locale.ROOT, false);
  }

  /** #sec-string.prototype.touppercase */
  @Builtin(name = "toUpperCase", length = 0)
  static Object toUpperCase(Realm realm, Object self) {
    return changeCase(realm, thisString(realm, self, "toUpperCase"), Locale.ROOT, true);
  }

  /** #sec-string.prototype.tolocalelowercase */
  @Builtin(name = "toLocaleLowerCase", length = 0)
  static Object toLocaleLowerCase(Realm realm, Object self, Object locales) {
    return changeCase(
        realm, thisString(realm, self, "toLocaleLowerCase"), caseLocale(realm, locales), false);
  }

  /** #sec-string.prototype.tolocaleuppercase */
  @Builtin(name = "toLocaleUpperCase", length = 0)
  static Object toLocaleUpperCase(Realm realm, Object self, Object locales) {
    return changeCase(
        realm, thisString(realm, self, "toLocaleUpperCase"), caseLocale(realm, locales), true);
  }

  private static Locale caseLocale(Realm realm, Object locales) {
    String language =
        locales == UNDEFINED
            ? realm.agent.host.locale().getLanguage()
            : LocaleStrings.caseLanguage(realm, locales);
    return OWN_CASE_RULES.contains(language) ? Locale.forLanguageTag(language) : Locale.ROOT;
  }

  /** The JDK's tables are older than ICU's, and it takes quadratic time over a sharp s. */
  private static String changeCase(Realm realm, String text, Locale locale, boolean upper) {
    Substrings.chargeNew(realm, text.length());
    if (locale.equals(Locale.ROOT)
        && isUpTo(text, 0xFF)
        && !(upper && text.indexOf(SHARP_S) >= 0)) {
      return upper ? text.toUpperCase(locale) : text.toLowerCase(locale);
    }
    realm.agent.requireHeadroom();
    return IcuText.changeCase(realm, text, locale, upper);
  }

  /** #sec-string.prototype.normalize */
  @Builtin(name = "normalize", length = 0)
  static Object normalize(Realm realm, Object self, Object form) {
    String text = thisString(realm, self, "normalize");
    String name = form == UNDEFINED ? "NFC" : toStr(realm, form);
    if (!NORMAL_FORMS.contains(name)) {
      throw realm.rangeError("The normalization form should be one of NFC, NFD, NFKC, NFKD");
    }
    Substrings.chargeScan(realm, text.length());
    if (isUpTo(text, 0x7F)) {
      return text;
    }
    realm.agent.requireHeadroom();
    return IcuText.normalize(realm, text, name);
  }

  /** #sec-string.prototype.localecompare */
  @Builtin(name = "localeCompare", length = 1)
  static int localeCompare(Realm realm, Object self, Object that, Object locales, Object options) {
    String text = thisString(realm, self, "localeCompare");
    return LocaleStrings.compare(realm, text, toStr(realm, that), locales, options);
  }

  /** #sec-string.prototype.iswellformed */
  @Builtin(name = "isWellFormed", length = 0)
  static boolean isWellFormed(Realm realm, Object self) {
    return nextLoneSurrogate(realm, thisString(realm, self, "isWellFormed"), 0) < 0;
  }

  /** #sec-string.prototype.towellformed */
  @Builtin(name = "toWellFormed", length = 0)
  static Object toWellFormed(Realm realm, Object self) {
    String text = thisString(realm, self, "toWellFormed");
    int lone = nextLoneSurrogate(realm, text, 0);
    if (lone < 0) {
      return text;
    }
    Substrings.chargeNew(realm, text.length());
    char[] units = text.toCharArray();
    for (; lone >= 0; lone = nextLoneSurrogate(realm, text, lone + 1)) {
      units[lone] = REPLACEMENT_CHARACTER;
    }
    return new String(units);
  }

  private static int nextLoneSurrogate(Realm realm, String text, int from) {
    int position = from;
    while (position < text.length()) {
      realm.agent.charge(1);
      int codePoint = text.codePointAt(position);
      if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
        return position;
      }
      position += Character.charCount(codePoint);
    }
    return -1;
  }

  private static boolean isUpTo(String text, int max) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > max) {
        return false;
      }
    }
    return true;
  }
}
