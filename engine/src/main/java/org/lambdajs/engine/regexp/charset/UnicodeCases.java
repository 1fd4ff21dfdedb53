package org.lambdajs.engine.regexp.charset;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.lambdajs.engine.icu.CodePoints;

/** The case variants of all of Unicode, read on first use. */
final class UnicodeCases {
  /** Only the first two planes have letters with case. */
  private static final int LAST_CASED = 0x1FFFF;

  /** Every character that has a variant, ascending. */
  private final int[] characters;

  private final int[] canonical;

  /** Links the indices of each family of variants into a ring. */
  private final int[] nextVariant;

  private UnicodeCases(boolean unicode) {
    Map<Integer, Integer> mappings = new TreeMap<>();
    int last = unicode ? LAST_CASED : Character.MAX_VALUE;
    for (int character = 0; character <= last; character++) {
      int mapped = unicode ? CodePoints.foldCase(character) : legacyUpperCase(character);
      if (mapped != character) {
        mappings.put(character, mapped);
        mappings.put(mapped, mapped);
      }
    }
    characters = new int[mappings.size()];
    canonical = new int[characters.length];
    nextVariant = new int[characters.length];
    int count = 0;
    for (Map.Entry<Integer, Integer> mapping : mappings.entrySet()) {
      characters[count] = mapping.getKey();
      canonical[count] = mapping.getValue();
      nextVariant[count] = count;
      count++;
    }
    for (int i = 0; i < count; i++) {
      int head = Arrays.binarySearch(characters, canonical[i]);
      if (head != i) {
        nextVariant[i] = nextVariant[head];
        nextVariant[head] = i;
      }
    }
  }

  /** Unicode patterns compare simple case foldings, and the others compare capitals. */
  static UnicodeCases of(boolean unicode) {
    return unicode ? Folded.CASES : Capitalized.CASES;
  }

  /** #sec-runtime-semantics-canonicalize-ch */
  int canonicalize(int character) {
    int index = Arrays.binarySearch(characters, character);
    return index < 0 ? character : canonical[index];
  }

  CodePointSet close(CodePointSet set) {
    CodePointSet.Builder closed = new CodePointSet.Builder().add(set);
    for (int range = 0; range < set.rangeCount(); range++) {
      int first = set.first(range);
      int last = set.last(range);
      int found = Arrays.binarySearch(characters, first);
      for (int i = found < 0 ? ~found : found;
          i < characters.length && characters[i] <= last;
          i++) {
        for (int variant = nextVariant[i]; variant != i; variant = nextVariant[variant]) {
          if (characters[variant] < first || characters[variant] > last) {
            closed.add(characters[variant], characters[variant]);
          }
        }
      }
    }
    return closed.build();
  }

  private static int legacyUpperCase(int character) {
    if (CodePoints.toUpperCase(character) == character) {
      return character;
    }
    String upper = CodePoints.toUpperCase(String.valueOf((char) character), Locale.ROOT);
    boolean entersAscii = character >= 0x80 && upper.charAt(0) < 0x80;
    return upper.length() != 1 || entersAscii ? character : upper.charAt(0);
  }

  private static final class Folded {
    static final UnicodeCases CASES = new UnicodeCases(true);
  }

  private static final class Capitalized {
    static final UnicodeCases CASES = new UnicodeCases(false);
  }
}
