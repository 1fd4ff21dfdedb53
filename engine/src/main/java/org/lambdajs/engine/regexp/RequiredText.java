package org.lambdajs.engine.regexp;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.regexp.pattern.MatchLength;
import org.lambdajs.engine.regexp.pattern.PatternLimits;
import org.lambdajs.engine.regexp.pattern.PatternNode;
import org.lambdajs.engine.regexp.pattern.PatternNode.Capture;
import org.lambdajs.engine.regexp.pattern.PatternNode.Sequence;
import org.lambdajs.engine.regexp.pattern.PatternTree;

/**
 * Text that every match contains, which the JDK finds much faster than the matcher can try each
 * position. It starts at most {@code maxOffset} units into the match, and may be empty.
 */
record RequiredText(String text, int maxOffset, boolean isWholePattern) {
  static RequiredText of(PatternTree tree) {
    List<PatternNode> terms = new ArrayList<>();
    flatten(tree.root(), terms);
    RequiredText best = new RequiredText("", 0, false);
    StringBuilder text = new StringBuilder();
    long offset = 0;
    for (int i = 0; i < terms.size(); i++) {
      int literal = ProgramBuilder.literalOf(terms.get(i), tree.unicode());
      if (literal < 0 || text.length() >= PatternLimits.MAX_REQUIRED_TEXT) {
        offset += text.length() + (tree.unicode() ? 2L : 1L) * MatchLength.max(terms.get(i));
        text.setLength(0);
        continue;
      }
      text.appendCodePoint(literal);
      // Text at an unbounded distance can rule out an input, but can't skip any of it.
      boolean bounded = offset < PatternNode.UNBOUNDED;
      if (text.length() > best.text.length()
          && (bounded || best.text.isEmpty() || best.maxOffset == PatternNode.UNBOUNDED)) {
        boolean whole =
            tree.groupCount() == 1 && text.codePointCount(0, text.length()) == terms.size();
        best =
            new RequiredText(
                text.toString(), bounded ? (int) offset : PatternNode.UNBOUNDED, whole);
      }
    }
    return best;
  }

  private static void flatten(PatternNode node, List<PatternNode> terms) {
    if (node instanceof Sequence sequence) {
      for (PatternNode term : sequence.terms()) {
        flatten(term, terms);
      }
    } else if (node instanceof Capture capture) {
      flatten(capture.body(), terms);
    } else {
      terms.add(node);
    }
  }

  int indexIn(String input, int from) {
    return text.length() == 1 ? input.indexOf(text.charAt(0), from) : input.indexOf(text, from);
  }
}
