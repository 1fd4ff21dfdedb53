package org.lambdajs.engine.builtins.intl.tag;

import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** A language tag without its extensions. An absent script or region is empty. */
public record LanguageId(String language, String script, String region, List<String> variants) {
  /** ICU4J would turn this variant into an extension. */
  private static final String POSIX = "posix";

  public LanguageId {
    language = Subtags.lowerCase(language);
    script = Subtags.titleCase(script);
    region = Subtags.upperCase(region);
    variants = variants.stream().map(Subtags::lowerCase).sorted().toList();
  }

  /** With each deprecated subtag replaced. */
  public LanguageId canonical() {
    List<String> known = new ArrayList<>(variants);
    boolean isPosix = known.remove(POSIX);
    ULocale replaced =
        ULocale.createCanonical(new LanguageId(language, script, region, known).toIcu());
    Set<String> kept = new HashSet<>(Subtags.split(replaced.getVariant().replace('_', '-')));
    kept.remove("");
    if (isPosix) {
      kept.add(POSIX);
    }
    return of(replaced, List.copyOf(kept));
  }

  /** With the likely language, script and region filled in. */
  public LanguageId maximal() {
    return of(ULocale.addLikelySubtags(withoutVariants()), variants);
  }

  public LanguageId minimal() {
    return of(ULocale.minimizeSubtags(maximal().withoutVariants()), variants);
  }

  public ULocale toIcu() {
    return ULocale.forLanguageTag(toString());
  }

  private ULocale withoutVariants() {
    return new LanguageId(language, script, region, List.of()).toIcu();
  }

  private static LanguageId of(ULocale locale, List<String> variants) {
    String language = locale.getLanguage();
    return new LanguageId(
        language.isEmpty() ? "und" : language, locale.getScript(), locale.getCountry(), variants);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("-").add(language);
    if (!script.isEmpty()) {
      text.add(script);
    }
    if (!region.isEmpty()) {
      text.add(region);
    }
    variants.forEach(text::add);
    return text.toString();
  }
}
