package org.lambdajs.engine.builtins.intl.tag;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** #sec-iswellformedlanguagetag and #sec-canonicalizeunicodelocaleid, in one pass. */
final class TagParser {
  private final List<String> subtags;
  private final Set<String> attributes = new TreeSet<>();
  private final Map<String, String> keywords = new HashMap<>();
  private int position;

  private TagParser(String text) {
    subtags = Subtags.split(Subtags.lowerCase(text));
  }

  static @Nullable LanguageTag parse(String text) {
    boolean isPlausible =
        text.length() <= Subtags.MAX_TAG_LENGTH
            && Subtags.split(text).stream().allMatch(part -> Subtags.isAlphanumeric(part, 1, 8));
    return isPlausible ? new TagParser(text).tag() : null;
  }

  private @Nullable LanguageTag tag() {
    LanguageId id = languageId();
    if (id == null) {
      return null;
    }
    Map<String, String> extensions = new HashMap<>();
    while (position < subtags.size()) {
      String letter = take(part -> part.length() == 1);
      String content =
          switch (letter) {
            case "" -> "";
            case "u" -> unicodeExtension();
            case "t" -> transformedExtension();
            case "x" -> String.join("-", takeAll(part -> true));
            default -> String.join("-", takeAll(part -> part.length() > 1));
          };
      if (content.isEmpty() || extensions.put(letter, content) != null) {
        return null;
      }
    }
    extensions.remove("u");
    return new LanguageTag(id, List.copyOf(attributes), keywords, extensions);
  }

  private @Nullable LanguageId languageId() {
    String language = take(Subtags::isLanguage);
    String script = take(Subtags::isScript);
    String region = take(Subtags::isRegion);
    List<String> variants = takeAll(Subtags::isVariant);
    return language.isEmpty() || new HashSet<>(variants).size() < variants.size()
        ? null
        : new LanguageId(language, script, region, variants).canonical();
  }

  /** Gives the extension as it was written. The first of two equal keys counts. */
  private String unicodeExtension() {
    int start = position;
    attributes.addAll(takeAll(part -> part.length() > 2));
    while (isAt(part -> part.length() == 2 && Subtags.isLetter(part.charAt(1)))) {
      String key = subtags.get(position++);
      keywords.putIfAbsent(key, KeywordValues.canonical(key, value()));
    }
    return String.join("-", subtags.subList(start, position));
  }

  /** Empty if it is not well formed. */
  private String transformedExtension() {
    StringJoiner content = new StringJoiner("-");
    if (isAt(Subtags::isLanguage)) {
      LanguageId source = languageId();
      if (source == null) {
        return "";
      }
      content.add(Subtags.lowerCase(source.toString()));
    }
    Map<String, String> fields = new TreeMap<>();
    while (isAt(TagParser::isFieldKey)) {
      String key = subtags.get(position++);
      String value = value();
      if (value.isEmpty()) {
        return "";
      }
      fields.putIfAbsent(key, KeywordValues.preferred(key, value));
    }
    fields.forEach((key, value) -> content.add(key).add(value));
    return content.toString();
  }

  private static boolean isFieldKey(String part) {
    return part.length() == 2
        && Subtags.isLetter(part.charAt(0))
        && Subtags.isDigit(part.charAt(1));
  }

  private String value() {
    return String.join("-", takeAll(part -> part.length() > 2));
  }

  private boolean isAt(Predicate<String> form) {
    return position < subtags.size() && form.test(subtags.get(position));
  }

  /** Empty if the next subtag has another form. */
  private String take(Predicate<String> form) {
    return isAt(form) ? subtags.get(position++) : "";
  }

  private List<String> takeAll(Predicate<String> form) {
    int start = position;
    while (isAt(form)) {
      position++;
    }
    return subtags.subList(start, position);
  }
}
