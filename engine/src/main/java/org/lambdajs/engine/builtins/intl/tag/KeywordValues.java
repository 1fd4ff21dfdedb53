package org.lambdajs.engine.builtins.intl.tag;

import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;

/** The preferred spellings of the values in a tag's extensions. */
public final class KeywordValues {
  private KeywordValues() {}

  /** #sec-canonicalizeuvalue */
  public static String canonical(String key, String value) {
    String preferred = preferred(key, Subtags.lowerCase(value));
    return preferred.equals("true") ? "" : preferred;
  }

  static String preferred(String key, String value) {
    if (value.isEmpty()) {
      return value;
    }
    if (key.equals("rg") || key.equals("sd")) {
      return subdivision(value);
    }
    String type = ULocale.toUnicodeLocaleType(key, value);
    return type == null ? value : type;
  }

  private static String subdivision(String code) {
    UResourceBundle alias = LocaleTables.find("metadata", "alias", "subdivision", code);
    if (alias == null) {
      return code;
    }
    String first = Subtags.lowerCase(alias.getString("replacement").split(" ", -1)[0]);
    return Subtags.isLetters(first, 2, 2) ? first + "zzzz" : first;
  }
}
