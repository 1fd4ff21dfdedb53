package org.lambdajs.interop.typing;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes names so that each stays a name, whatever it holds. */
final class TypeScriptText {
  private static final Set<String> RESERVED =
      words(
          """
          arguments await break case catch class const continue debugger default delete do else
          enum eval export extends false finally for function globalThis if implements import in
          instanceof interface let new null package private protected public return static super
          switch this throw true try typeof undefined var void while with yield
          """);

  /** The language's own types, and those that the declarations use. */
  private static final Set<String> TAKEN_TYPES =
      words(
          """
          any as asserts bigint boolean infer intrinsic is keyof never number object readonly string
          symbol unique unknown Array ArrayBuffer ArrayBufferView Date Iterator Java Promise
          PromiseLike ReadonlyMap ReadonlySet Symbol
          """);

  private TypeScriptText() {}

  static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }

  static boolean isVariable(String name) {
    return name.matches("[\\p{L}\\p{Nl}_$][\\p{L}\\p{Nl}\\p{Nd}\\p{Mn}\\p{Mc}_$]*")
        && !RESERVED.contains(name);
  }

  static String key(String name) {
    return name.matches("[A-Za-z_$][\\w$]*") && !RESERVED.contains(name) ? name : quoted(name);
  }

  static String typeName(String wish) {
    String name = wish.replace("[]", "Array").replaceAll("[^\\w$]+", "_").replaceFirst("_+$", "");
    return isVariable(name) && !TAKEN_TYPES.contains(name) ? name : "_" + name;
  }

  static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      boolean isSafe = each >= ' ' && each <= '~' && each != '"' && each != '\\';
      quoted.append(isSafe ? String.valueOf(each) : "\\u%04x".formatted((int) each));
    }
    return quoted.append('"').toString();
  }

  static String union(Collection<String> choices) {
    return choices.isEmpty() ? "never" : String.join(" | ", new LinkedHashSet<>(choices));
  }

  static String arrayOf(String element) {
    return (element.contains(" ") ? "(" + element + ")" : element) + "[]";
  }

  /** By its fields, so that the class is not initialised; sorted, since reflection has no order. */
  static List<String> constantsOf(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields())
        .filter(Field::isEnumConstant)
        .map(field -> quoted(field.getName()))
        .sorted()
        .toList();
  }
}
