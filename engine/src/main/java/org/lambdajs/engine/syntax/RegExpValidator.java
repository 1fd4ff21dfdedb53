package org.lambdajs.engine.syntax;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Progress;

/** Checks regular expression literals for the parser, which doesn't know their grammar. */
public interface RegExpValidator {
  /** Returns the message for what is wrong with the pattern or the flags, or null if nothing is. */
  @Nullable String findError(String pattern, String flags, Progress progress);
}
