package org.lambdajs.engine;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.regexp.UnicodeData;
import org.lambdajs.engine.regexp.CompiledPattern;
import org.lambdajs.engine.regexp.pattern.InvalidPatternException;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.syntax.RegExpValidator;

/** Lets the parser check regular expression literals. */
final class PatternCheck implements RegExpValidator {
  @Override
  public @Nullable String findError(String pattern, String flags, Progress progress) {
    try {
      UnicodeData.expect(pattern, flags, progress);
      CompiledPattern.validate(pattern, flags, progress);
      return null;
    } catch (InvalidPatternException invalid) {
      return invalid.getMessage();
    }
  }
}
