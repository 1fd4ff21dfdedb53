package org.lambdajs.engine;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.regexp.CompiledPattern;
import org.lambdajs.engine.regexp.InvalidPatternException;
import org.lambdajs.engine.syntax.RegExpValidator;

/** Lets the parser check regular expression literals. */
final class PatternCheck implements RegExpValidator {
  @Override
  public @Nullable String findError(String pattern, String flags) {
    try {
      CompiledPattern.validate(pattern, flags);
      return null;
    } catch (InvalidPatternException invalid) {
      return invalid.getMessage();
    }
  }
}
