package org.lambdajs.engine.builtins.intl.tag;

import com.ibm.icu.impl.ICUData;
import com.ibm.icu.impl.ICUResourceBundle;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import org.jspecify.annotations.Nullable;

/** The tables of CLDR that ICU4J carries and has no method for. */
public final class LocaleTables {
  private LocaleTables() {}

  /** An entry of a table that is the same for every locale, or null. */
  public static @Nullable UResourceBundle find(String table, String... path) {
    ICUResourceBundle root =
        (ICUResourceBundle) UResourceBundle.getBundleInstance(ICUData.ICU_BASE_NAME, table);
    return root.findWithFallback(String.join("/", path));
  }

  /** Null for the many regions that have only one name. */
  public static @Nullable String shortRegionName(ULocale locale, String region) {
    ICUResourceBundle names =
        (ICUResourceBundle) UResourceBundle.getBundleInstance(ICUData.ICU_REGION_BASE_NAME, locale);
    return names.findStringWithFallback("Countries%short/" + region);
  }

  /** How the locale writes a duration in figures, such as {@code h:mm:ss}. */
  public static String clockPattern(ULocale locale) {
    ICUResourceBundle units =
        (ICUResourceBundle) UResourceBundle.getBundleInstance(ICUData.ICU_UNIT_BASE_NAME, locale);
    return units.getStringWithFallback("durationUnits/hms");
  }
}
