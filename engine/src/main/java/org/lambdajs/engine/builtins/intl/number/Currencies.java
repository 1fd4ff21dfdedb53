package org.lambdajs.engine.builtins.intl.number;

import com.ibm.icu.text.CurrencyDisplayNames;
import com.ibm.icu.util.ULocale;
import java.util.List;

/** The currencies that have a name. */
public final class Currencies {
  /** In order. */
  public static final List<String> CODES =
      CurrencyDisplayNames.getInstance(ULocale.ENGLISH).nameMap().values().stream()
          .distinct()
          .sorted()
          .toList();

  private Currencies() {}
}
