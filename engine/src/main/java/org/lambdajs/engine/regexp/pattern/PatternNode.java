package org.lambdajs.engine.regexp.pattern;

import java.util.List;
import org.lambdajs.engine.regexp.charset.CodePointSet;

/**
 * A part of a parsed pattern. The flags {@code i}, {@code m} and {@code s} are already worked in: a
 * letter under {@code i}, for one, has become the class of its variants.
 */
public sealed interface PatternNode {
  /** The {@code max} of a repetition without an upper bound. No string is that long. */
  int UNBOUNDED = Integer.MAX_VALUE;

  /** One character of a set; a literal is a set of one. */
  record OneOf(CodePointSet set) implements PatternNode {}

  record Sequence(List<PatternNode> terms) implements PatternNode {}

  record Alternation(List<PatternNode> alternatives) implements PatternNode {}

  record Capture(int group, PatternNode body) implements PatternNode {}

  record Repeat(PatternNode body, int min, int max, boolean greedy, GroupRange groups)
      implements PatternNode {}

  record Lookaround(PatternNode body, boolean behind, boolean negated, GroupRange groups)
      implements PatternNode {}

  record BackReference(int group, boolean ignoreCase) implements PatternNode {}

  /** Kept by name, since it may stand before its groups. */
  record NamedReference(String name, boolean ignoreCase) implements PatternNode {}

  /** {@code ^} or {@code $}. */
  record Anchor(boolean end, boolean multiline) implements PatternNode {}

  record WordBoundary(CodePointSet wordCharacters, boolean negated) implements PatternNode {}

  /** The capturing groups inside a node: {@code from} up to, and without, {@code to}. */
  record GroupRange(int from, int to) {
    public boolean isEmpty() {
      return from == to;
    }
  }
}
