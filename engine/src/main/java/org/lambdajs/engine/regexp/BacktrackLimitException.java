package org.lambdajs.engine.regexp;

import org.lambdajs.engine.regexp.pattern.PatternLimits;

/** A match has more open choices than its stack may hold. The message suits a RangeError. */
public final class BacktrackLimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BacktrackLimitException() {
    super(null, null, false, false);
  }

  @Override
  public String getMessage() {
    return "Regular expression needs more than "
        + PatternLimits.MAX_STACK_INTS / (1024 * 1024 / Integer.BYTES)
        + " MB to backtrack; simplify its repeated groups or match a shorter string";
  }
}
