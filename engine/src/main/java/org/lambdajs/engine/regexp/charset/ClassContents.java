package org.lambdajs.engine.regexp.charset;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a character class stands for. Only the {@code v} flag brings strings, and none of them is a
 * single code point. {@code mayContainStrings} goes by the syntax, as the ban on negation does.
 */
public record ClassContents(
    CodePointSet characters, Set<String> strings, boolean mayContainStrings) {
  public static ClassContents of(CodePointSet characters) {
    return new ClassContents(characters, Set.of(), false);
  }

  public static ClassContents union(List<ClassContents> members) {
    CodePointSet.Builder characters = new CodePointSet.Builder();
    Set<String> strings = new HashSet<>();
    boolean mayContainStrings = false;
    for (ClassContents member : members) {
      characters.add(member.characters);
      strings.addAll(member.strings);
      mayContainStrings |= member.mayContainStrings;
    }
    return new ClassContents(characters.build(), strings, mayContainStrings);
  }

  public ClassContents intersection(ClassContents other) {
    Set<String> common = new HashSet<>(strings);
    common.retainAll(other.strings);
    return new ClassContents(
        characters.intersection(other.characters),
        common,
        mayContainStrings && other.mayContainStrings);
  }

  public ClassContents minus(ClassContents other) {
    Set<String> rest = new HashSet<>(strings);
    rest.removeAll(other.strings);
    return new ClassContents(characters.minus(other.characters), rest, mayContainStrings);
  }

  /** What this adds to a pattern's size, which has a limit. */
  public int size() {
    int size = characters.rangeCount();
    for (String string : strings) {
      size += string.length();
    }
    return size;
  }

  /** The order in which a class tries its strings. */
  public List<String> longestStringsFirst() {
    List<String> sorted = new ArrayList<>(strings);
    sorted.sort(
        (a, b) -> {
          int byLength = b.codePointCount(0, b.length()) - a.codePointCount(0, a.length());
          return byLength != 0 ? byLength : a.compareTo(b);
        });
    return sorted;
  }
}
