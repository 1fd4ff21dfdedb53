package org.lambdajs.engine.builtins.intl.tag;

import com.ibm.icu.text.NumberingSystem;
import java.util.Arrays;
import java.util.List;

/** The numbering systems that have ten digits. */
public final class NumberingSystems {
  /** In order. */
  public static final List<String> NAMES =
      Arrays.stream(NumberingSystem.getAvailableNames())
          .filter(name -> !NumberingSystem.getInstanceByName(name).isAlgorithmic())
          .sorted()
          .toList();

  private NumberingSystems() {}
}
