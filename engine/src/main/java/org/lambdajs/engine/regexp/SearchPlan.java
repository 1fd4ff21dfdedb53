package org.lambdajs.engine.regexp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.regexp.pattern.MatchLength;
import org.lambdajs.engine.regexp.pattern.PatternNode;
import org.lambdajs.engine.regexp.pattern.PatternNode.Alternation;
import org.lambdajs.engine.regexp.pattern.PatternNode.Anchor;
import org.lambdajs.engine.regexp.pattern.PatternNode.Capture;
import org.lambdajs.engine.regexp.pattern.PatternNode.OneOf;
import org.lambdajs.engine.regexp.pattern.PatternNode.Repeat;
import org.lambdajs.engine.regexp.pattern.PatternNode.Sequence;
import org.lambdajs.engine.regexp.pattern.PatternTree;

/** Finds the positions at which a pattern is worth trying. */
final class SearchPlan {
  /** Whether a match can only start at position 0. */
  final boolean anchoredAtStart;

  final RequiredText required;

  private final int[] firstCharacters = new int[Preview.WORDS];
  private final int[] firstCharactersPastStart = new int[Preview.WORDS];
  private final boolean unicode;

  /** How far from the end of the input a match can start. */
  private final long reachFromEnd;

  /** The class of an unbounded repetition with which the pattern starts. */
  private final @Nullable CharacterClass leadingRun;

  SearchPlan(PatternTree tree) {
    PatternNode root = tree.root();
    unicode = tree.unicode();
    anchoredAtStart = isAnchored(root, false);
    reachFromEnd =
        isAnchored(root, true) ? (unicode ? 2L : 1L) * MatchLength.max(root) : Long.MAX_VALUE;
    required = RequiredText.of(tree);
    Preview.before(root, Preview.ANYTHING, true).copyTo(firstCharactersPastStart, 0);
    Preview.before(root, Preview.ANYTHING).copyTo(firstCharacters, 0);
    leadingRun = tree.hasBackReferences() ? null : leadingRun(root, unicode);
  }

  /** Whether {@code position} is between the halves of a surrogate pair. */
  static boolean splitsPair(String input, int position) {
    return position > 0
        && position < input.length()
        && Character.isLowSurrogate(input.charAt(position))
        && Character.isHighSurrogate(input.charAt(position - 1));
  }

  boolean mayStartAt(String input, int position) {
    return Preview.test(firstCharacters, 0, Preview.bitAt(input, position));
  }

  /** Returns the first position from {@code from} on at which a match may start, or -1. */
  int nextCandidate(String input, int from) {
    int length = input.length();
    int position = (int) Math.max(from, length - reachFromEnd);
    if (position > length) {
      return -1;
    }
    if (position == 0 && mayStartAt(input, 0)) {
      return 0;
    }
    for (; position < length; position++) {
      int bit = Math.min(input.charAt(position), Preview.BEYOND_LATIN1);
      if (Preview.test(firstCharactersPastStart, 0, bit)
          && !(unicode && splitsPair(input, position))) {
        return position;
      }
    }
    return Preview.test(firstCharactersPastStart, 0, Preview.END_OF_INPUT) ? length : -1;
  }

  /**
   * Returns where to search on after a failure at {@code start}. A later start within a leading run
   * would only try the rest of the pattern at the same places again, which is quadratic.
   */
  int afterFailure(String input, int start) {
    return (leadingRun == null ? start : leadingRun.skip(input, start, PatternNode.UNBOUNDED)) + 1;
  }

  private static boolean isAnchored(PatternNode node, boolean end) {
    if (node instanceof Sequence sequence) {
      List<PatternNode> terms = sequence.terms();
      return !terms.isEmpty() && isAnchored(terms.get(end ? terms.size() - 1 : 0), end);
    } else if (node instanceof Alternation alternation) {
      for (PatternNode alternative : alternation.alternatives()) {
        if (!isAnchored(alternative, end)) {
          return false;
        }
      }
      return true;
    } else if (node instanceof Capture capture) {
      return isAnchored(capture.body(), end);
    }
    return node instanceof Anchor anchor && anchor.end() == end && !anchor.multiline();
  }

  private static @Nullable CharacterClass leadingRun(PatternNode node, boolean unicode) {
    if (node instanceof Sequence sequence && !sequence.terms().isEmpty()) {
      return leadingRun(sequence.terms().get(0), unicode);
    } else if (node instanceof Capture capture) {
      return leadingRun(capture.body(), unicode);
    } else if (node instanceof Repeat repeat
        && repeat.max() == PatternNode.UNBOUNDED
        && repeat.body() instanceof OneOf oneOf) {
      return new CharacterClass(oneOf.set(), unicode);
    }
    return null;
  }
}
