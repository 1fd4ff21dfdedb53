package org.lambdajs.engine.builtins.intl.collation;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.List;

/** The orders that a script can ask for by name, sorted. */
public final class CollationTypes {
  private CollationTypes() {}

  public static List<String> all() {
    return named(Collator.getKeywordValues("collation"));
  }

  public static List<String> of(ULocale locale) {
    return named(Collator.getKeywordValuesForLocale("collation", locale, false));
  }

  private static List<String> named(String[] legacyNames) {
    return Arrays.stream(legacyNames)
        .map(name -> ULocale.toUnicodeLocaleType("co", name))
        .filter(name -> name != null && !name.equals("standard") && !name.equals("search"))
        .distinct()
        .sorted()
        .toList();
  }
}
