package org.lambdajs.engine.builtins.intl.tag;

import com.ibm.icu.util.ULocale;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The locales that have data. Every service has the same ones. */
public final class AvailableLocales {
  private static final Set<String> TAGS = load();

  private AvailableLocales() {}

  /** #sec-lookupmatchinglocalebyprefix, for one locale; null if there is no match. */
  public static @Nullable String longestPrefix(LanguageId id) {
    String candidate = id.toString();
    while (!TAGS.contains(candidate)) {
      int dash = candidate.lastIndexOf('-');
      if (dash < 0) {
        return null;
      }
      candidate = candidate.substring(0, dash);
    }
    return candidate;
  }

  private static Set<String> load() {
    Set<String> tags = new HashSet<>();
    for (ULocale locale : ULocale.getAvailableLocales()) {
      if (locale.getVariant().isEmpty()) {
        tags.add(locale.getName().replace('_', '-'));
        if (!locale.getScript().isEmpty() && !locale.getCountry().isEmpty()) {
          tags.add(locale.getLanguage() + "-" + locale.getCountry());
        }
      }
    }
    return Set.copyOf(tags);
  }
}
