package org.lambdajs.engine.regexp.pattern;

import org.lambdajs.engine.regexp.pattern.PatternNode.Alternation;
import org.lambdajs.engine.regexp.pattern.PatternNode.BackReference;
import org.lambdajs.engine.regexp.pattern.PatternNode.Capture;
import org.lambdajs.engine.regexp.pattern.PatternNode.NamedReference;
import org.lambdajs.engine.regexp.pattern.PatternNode.OneOf;
import org.lambdajs.engine.regexp.pattern.PatternNode.Repeat;
import org.lambdajs.engine.regexp.pattern.PatternNode.Sequence;

/** Bounds on how much input a node matches. */
public final class MatchLength {
  private MatchLength() {}

  /** False only if {@code node} always consumes something. */
  public static boolean mayBeEmpty(PatternNode node) {
    if (node instanceof Sequence sequence) {
      for (PatternNode term : sequence.terms()) {
        if (!mayBeEmpty(term)) {
          return false;
        }
      }
      return true;
    } else if (node instanceof Alternation alternation) {
      for (PatternNode alternative : alternation.alternatives()) {
        if (mayBeEmpty(alternative)) {
          return true;
        }
      }
      return false;
    } else if (node instanceof Capture capture) {
      return mayBeEmpty(capture.body());
    } else if (node instanceof Repeat repeat) {
      return repeat.min() == 0 || mayBeEmpty(repeat.body());
    }
    return !(node instanceof OneOf);
  }

  /** The most characters that {@code node} consumes, or {@link PatternNode#UNBOUNDED}. */
  public static int max(PatternNode node) {
    long max = 0;
    if (node instanceof OneOf) {
      max = 1;
    } else if (node instanceof Sequence sequence) {
      for (PatternNode term : sequence.terms()) {
        max += max(term);
      }
    } else if (node instanceof Alternation alternation) {
      for (PatternNode alternative : alternation.alternatives()) {
        max = Math.max(max, max(alternative));
      }
    } else if (node instanceof Capture capture) {
      max = max(capture.body());
    } else if (node instanceof Repeat repeat) {
      max = (long) repeat.max() * max(repeat.body());
    } else if (node instanceof BackReference || node instanceof NamedReference) {
      max = PatternNode.UNBOUNDED;
    }
    return (int) Math.min(max, PatternNode.UNBOUNDED);
  }
}
