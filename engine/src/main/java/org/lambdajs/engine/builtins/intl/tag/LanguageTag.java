package org.lambdajs.engine.builtins.intl.tag;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A well-formed language tag in its canonical form. It is immutable. */
public final class LanguageTag {
  private final LanguageId id;
  private final List<String> attributes;

  /** Those of the {@code u} extension. A value of {@code true} is empty. */
  private final Map<String, String> keywords;

  /** The other extensions by their letter, private use among them. */
  private final Map<String, String> extensions;

  private final String text;

  LanguageTag(
      LanguageId id,
      List<String> attributes,
      Map<String, String> keywords,
      Map<String, String> extensions) {
    this.id = id;
    this.attributes = List.copyOf(attributes);
    this.keywords = Map.copyOf(keywords);
    this.extensions = Map.copyOf(extensions);
    this.text = print();
  }

  /** Null if the text is not well formed. */
  public static @Nullable LanguageTag parse(String text) {
    return TagParser.parse(text);
  }

  public LanguageId id() {
    return id;
  }

  public @Nullable String keyword(String key) {
    return keywords.get(key);
  }

  public LanguageTag withId(LanguageId newId) {
    return new LanguageTag(newId.canonical(), attributes, keywords, extensions);
  }

  /** This tag itself if the value is null. */
  public LanguageTag withKeyword(String key, @Nullable String value) {
    if (value == null) {
      return this;
    }
    Map<String, String> changed = new HashMap<>(keywords);
    changed.put(key, KeywordValues.canonical(key, value));
    return new LanguageTag(id, attributes, changed, extensions);
  }

  private String print() {
    StringJoiner unicode = new StringJoiner("-");
    attributes.forEach(unicode::add);
    new TreeMap<>(keywords)
        .forEach((key, value) -> unicode.add(value.isEmpty() ? key : key + "-" + value));
    Map<String, String> sorted = new TreeMap<>(extensions);
    if (unicode.length() > 0) {
      sorted.put("u", unicode.toString());
    }
    String privateUse = sorted.remove("x");
    StringJoiner all = new StringJoiner("-").add(id.toString());
    sorted.forEach((letter, content) -> all.add(letter).add(content));
    return privateUse == null ? all.toString() : all + "-x-" + privateUse;
  }

  @Override
  public String toString() {
    return text;
  }
}
