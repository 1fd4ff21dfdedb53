package org.lambdajs.engine.builtins.intl.locale;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import java.util.List;
import org.lambdajs.engine.builtins.intl.collation.CollationTypes;
import org.lambdajs.engine.builtins.intl.tag.AvailableLocales;
import org.lambdajs.engine.builtins.intl.tag.LanguageTag;

/** What is usual in a language. */
final class Languages {
  private Languages() {}

  static List<String> collations(LanguageTag tag) {
    return CollationTypes.of(dataFor(tag));
  }

  static String numberingSystem(LanguageTag tag) {
    return NumberingSystem.getInstance(dataFor(tag)).getName();
  }

  /** Empty if it is not known. */
  static String direction(LanguageTag tag) {
    String script = tag.id().script().isEmpty() ? tag.id().maximal().script() : tag.id().script();
    int code = script.isEmpty() ? UScript.INVALID_CODE : UScript.getCodeFromName(script);
    if (code == UScript.INVALID_CODE || code == UScript.UNKNOWN) {
      return "";
    }
    return UScript.isRightToLeft(code) ? "rtl" : "ltr";
  }

  /** For a locale without data, ICU4J itself would turn to the JVM's default. */
  private static ULocale dataFor(LanguageTag tag) {
    String available = AvailableLocales.longestPrefix(tag.id());
    return available == null ? ULocale.ROOT : ULocale.forLanguageTag(available);
  }
}
