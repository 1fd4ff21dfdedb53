package org.lambdajs.engine.builtins.intl.tag;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** ICU4J keeps the name of each locale that it is given for good, so it gets only so many. */
final class IcuNames {
  /** Some twenty thousand names, far more than all real ones. */
  private static final int MAX_WEIGHT = 1 << 20;

  private static final int WEIGHT_OF_ENTRY = 40;
  private static final int LONGEST_KNOWN_LANGUAGE = 3;

  private static final Set<String> GIVEN = ConcurrentHashMap.newKeySet();
  private static final AtomicInteger WEIGHT = new AtomicInteger();

  private IcuNames() {}

  static boolean admit(LanguageId id) {
    String name = id.toString();
    if (GIVEN.contains(name)) {
      return true;
    }
    if (WEIGHT.get() < MAX_WEIGHT) {
      if (GIVEN.add(name)) {
        WEIGHT.addAndGet(WEIGHT_OF_ENTRY + name.length());
      }
      return true;
    }
    // There are only some thousands of each of these.
    return name.length() <= LONGEST_KNOWN_LANGUAGE
        || name.equals("und-" + id.region())
        || name.equals(AvailableLocales.longestPrefix(id));
  }
}
