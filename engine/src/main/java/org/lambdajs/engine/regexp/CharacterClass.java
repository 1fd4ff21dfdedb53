package org.lambdajs.engine.regexp;

import org.lambdajs.engine.regexp.charset.CodePointSet;

/** A set of characters in the form in which the matcher tests it. */
final class CharacterClass {
  private final int[] latin1 = new int[Preview.WORDS];
  private final CodePointSet set;

  /** Whether a surrogate pair must be read as one character to be tested. */
  final boolean readsPairs;

  CharacterClass(CodePointSet set, boolean unicode) {
    this.set = set;
    this.readsPairs =
        unicode
            && (set.intersects(Character.MIN_SURROGATE, Character.MAX_SURROGATE)
                || set.intersects(
                    Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT));
    Preview.of(set).copyTo(latin1, 0);
  }

  boolean contains(int character) {
    return character < Preview.BEYOND_LATIN1
        ? Preview.test(latin1, 0, character)
        : set.contains(character);
  }

  /** Returns the position after the member at {@code position}, or -1 if none is there. */
  int matchAt(String input, int position) {
    if (position >= input.length()) {
      return -1;
    }
    char unit = input.charAt(position);
    if (unit < Preview.BEYOND_LATIN1) {
      return Preview.test(latin1, 0, unit) ? position + 1 : -1;
    }
    return matchBeyondLatin1(input, position);
  }

  private int matchBeyondLatin1(String input, int position) {
    int character = readsPairs ? input.codePointAt(position) : input.charAt(position);
    return set.contains(character) ? position + Character.charCount(character) : -1;
  }

  /** Returns the start of the member that ends at {@code position}, or -1 if none does. */
  int matchBefore(String input, int position) {
    if (position == 0) {
      return -1;
    }
    int character = readsPairs ? input.codePointBefore(position) : input.charAt(position - 1);
    return contains(character) ? position - Character.charCount(character) : -1;
  }

  /**
   * Returns the position after exactly {@code count} members, or the complement of where they end.
   */
  int matchTimes(String input, int from, int count) {
    int position = from;
    for (int i = 0; i < count; i++) {
      int next = matchAt(input, position);
      if (next < 0) {
        return ~position;
      }
      position = next;
    }
    return position;
  }

  /** Returns the position after as many members as there are, up to {@code max}. */
  int skip(String input, int from, int max) {
    int limit = from + Math.min(max, input.length() - from);
    for (int position = from; position < limit; position++) {
      char unit = input.charAt(position);
      if (unit >= Preview.BEYOND_LATIN1) {
        int end = matchTimes(input, position, max - (position - from));
        return end < 0 ? ~end : end;
      }
      if (!Preview.test(latin1, 0, unit)) {
        return position;
      }
    }
    return limit;
  }

  long estimatedBytes() {
    return 96 + 8L * set.rangeCount();
  }
}
