package org.lambdajs.engine.regexp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a character class stands for. Only the {@code v} flag brings strings, and none of them is a
 * single code point. {@code mayContainStrings} goes by the syntax, as the ban on negation does.
 */
record ClassContents(CodePointSet characters, Set<String> strings, boolean mayContainStrings) {
  static ClassContents of(CodePointSet characters) {
    return new ClassContents(characters, Set.of(), false);
  }

  static ClassContents union(List<ClassContents> members) {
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

  ClassContents intersection(ClassContents other) {
    Set<String> common = new HashSet<>(strings);
    common.retainAll(other.strings);
    return new ClassContents(
        characters.intersection(other.characters),
        common,
        mayContainStrings && other.mayContainStrings);
  }

  ClassContents minus(ClassContents other) {
    Set<String> rest = new HashSet<>(strings);
    rest.removeAll(other.strings);
    return new ClassContents(characters.minus(other.characters), rest, mayContainStrings);
  }

  /** The measure of {@link PatternLimits#MAX_SIZE}. */
  int size() {
    int size = characters.rangeCount();
    for (String string : strings) {
      size += string.length();
    }
    return size;
  }

  /** The order in which a class tries its strings. */
  List<String> longestStringsFirst() {
    List<String> sorted = new ArrayList<>(strings);
    sorted.sort(
        (a, b) -> {
          int byLength = b.codePointCount(0, b.length()) - a.codePointCount(0, a.length());
          return byLength != 0 ? byLength : a.compareTo(b);
        });
    return sorted;
  }
}
