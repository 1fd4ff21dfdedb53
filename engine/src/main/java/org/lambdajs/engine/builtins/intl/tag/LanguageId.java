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
    LanguageId whole = new LanguageId(language, script, region, known);
    if (!IcuNames.admit(whole)) {
      return canonicalByParts();
    }
    ULocale replaced = ULocale.createCanonical(whole.toIcu());
    Set<String> kept = new HashSet<>(Subtags.split(replaced.getVariant().replace('_', '-')));
    kept.remove("");
    if (isPosix) {
      kept.add(POSIX);
    }
    return of(replaced, List.copyOf(kept));
  }

  /** Misses only the few aliases that span several subtags. */
  private LanguageId canonicalByParts() {
    LanguageId bare = new LanguageId(language, "", "", List.of());
    LanguageId head = IcuNames.admit(bare) ? bare.canonical() : bare;
    return new LanguageId(
        head.language,
        script.isEmpty() ? head.script : script,
        region.isEmpty()
            ? head.region
            : new LanguageId("und", "", region, List.of()).canonical().region,
        variants);
  }

  /** With the likely language, script and region filled in. */
  public LanguageId maximal() {
    return of(ULocale.addLikelySubtags(withoutVariants()), variants);
  }

  public LanguageId minimal() {
    return of(ULocale.minimizeSubtags(ULocale.addLikelySubtags(withoutVariants())), variants);
  }

  public ULocale toIcu() {
    if (!IcuNames.admit(this)) {
      throw new IllegalStateException("this JVM is at its limit for such locales");
    }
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
