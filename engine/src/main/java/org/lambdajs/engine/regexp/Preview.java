package org.lambdajs.engine.regexp;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.regexp.charset.CodePointSet;
import org.lambdajs.engine.regexp.pattern.PatternNode;
import org.lambdajs.engine.regexp.pattern.PatternNode.Alternation;
import org.lambdajs.engine.regexp.pattern.PatternNode.Anchor;
import org.lambdajs.engine.regexp.pattern.PatternNode.Capture;
import org.lambdajs.engine.regexp.pattern.PatternNode.Lookaround;
import org.lambdajs.engine.regexp.pattern.PatternNode.OneOf;
import org.lambdajs.engine.regexp.pattern.PatternNode.Repeat;
import org.lambdajs.engine.regexp.pattern.PatternNode.Sequence;
import org.lambdajs.engine.regexp.pattern.PatternNode.WordBoundary;

/**
 * A bitmap of what may come next in the input: a bit for each Latin-1 character, one for all other
 * characters together, and one for the end. It lets the matcher drop a choice without trying it.
 */
final class Preview {
  static final int BEYOND_LATIN1 = 256;
  static final int END_OF_INPUT = 257;
  static final int WORDS = END_OF_INPUT / Integer.SIZE + 1;

  static final Preview NOTHING = new Preview(new int[WORDS]);
  private static final Preview END = end();
  static final Preview ANYTHING = of(CodePointSet.ALL).or(END);
  private static final Preview LINE_END = of(CodePointSet.LINE_TERMINATORS).or(END);

  private final int[] words;

  private Preview(int[] words) {
    this.words = words;
  }

  private static Preview end() {
    int[] words = new int[WORDS];
    setBit(words, END_OF_INPUT);
    return new Preview(words);
  }

  static Preview of(CodePointSet set) {
    int[] words = new int[WORDS];
    for (int range = 0; range < set.rangeCount() && set.first(range) < BEYOND_LATIN1; range++) {
      int last = Math.min(set.last(range), BEYOND_LATIN1);
      for (int character = set.first(range); character <= last; character++) {
        setBit(words, character);
      }
    }
    if (set.intersects(BEYOND_LATIN1, Character.MAX_CODE_POINT)) {
      setBit(words, BEYOND_LATIN1);
    }
    return new Preview(words);
  }

  /** What may come next before {@code node}, given what may come next after it. */
  static Preview before(PatternNode node, Preview after) {
    return before(node, after, false);
  }

  /** The same; {@code pastStart} promises that the position is not 0, which rules out {@code ^}. */
  static Preview before(PatternNode node, Preview after, boolean pastStart) {
    if (node instanceof OneOf oneOf) {
      return of(oneOf.set());
    } else if (node instanceof Sequence sequence) {
      return beforeTerms(sequence.terms(), after, pastStart);
    } else if (node instanceof Alternation alternation) {
      Preview any = NOTHING;
      for (PatternNode alternative : alternation.alternatives()) {
        any = any.or(before(alternative, after, pastStart));
      }
      return any;
    } else if (node instanceof Capture capture) {
      return before(capture.body(), after, pastStart);
    } else if (node instanceof Repeat repeat) {
      Preview body = before(repeat.body(), after, pastStart);
      return repeat.min() == 0 ? body.or(after) : body;
    } else if (node instanceof Lookaround look) {
      return look.behind() || look.negated()
          ? after
          : after.and(before(look.body(), ANYTHING, pastStart));
    } else if (node instanceof Anchor anchor) {
      if (anchor.end()) {
        return after.and(anchor.multiline() ? LINE_END : END);
      }
      return pastStart && !anchor.multiline() ? NOTHING : after;
    }
    return node instanceof WordBoundary ? after : ANYTHING;
  }

  private static Preview beforeTerms(List<PatternNode> terms, Preview after, boolean pastStart) {
    int last = 0;
    while (last < terms.size() - 1 && !(terms.get(last) instanceof OneOf)) {
      last++;
    }
    Preview preview = after;
    for (int i = Math.min(last, terms.size() - 1); i >= 0; i--) {
      preview = before(terms.get(i), preview, pastStart);
    }
    return preview;
  }

  /** Tests a bit of the bitmap that starts at {@code offset}. */
  static boolean test(int[] bitmaps, int offset, int bit) {
    return (bitmaps[offset + (bit >>> 5)] & (1 << bit)) != 0;
  }

  /** The bit that stands for what comes at {@code position}. */
  static int bitAt(String input, int position) {
    return position < input.length()
        ? Math.min(input.charAt(position), BEYOND_LATIN1)
        : END_OF_INPUT;
  }

  private static void setBit(int[] words, int bit) {
    words[bit >>> 5] |= 1 << bit;
  }

  Preview or(Preview other) {
    int[] either = new int[WORDS];
    for (int i = 0; i < WORDS; i++) {
      either[i] = words[i] | other.words[i];
    }
    return new Preview(either);
  }

  Preview and(Preview other) {
    int[] both = new int[WORDS];
    for (int i = 0; i < WORDS; i++) {
      both[i] = words[i] & other.words[i];
    }
    return new Preview(both);
  }

  void copyTo(int[] bitmaps, int offset) {
    System.arraycopy(words, 0, bitmaps, offset, WORDS);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Preview preview && Arrays.equals(words, preview.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }
}
