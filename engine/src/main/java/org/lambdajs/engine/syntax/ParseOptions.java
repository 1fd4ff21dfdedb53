package org.lambdajs.engine.syntax;

import org.jspecify.annotations.Nullable;

/** The immutable settings of a {@link Parser}. */
public final class ParseOptions {
  /** Standard syntax, sloppy unless the text says otherwise, and regular expressions unchecked. */
  public static final ParseOptions DEFAULT = new ParseOptions(null, false);

  private final @Nullable RegExpValidator regExpValidator;
  private final boolean strict;

  private ParseOptions(@Nullable RegExpValidator regExpValidator, boolean strict) {
    this.regExpValidator = regExpValidator;
    this.strict = strict;
  }

  public ParseOptions withRegExpValidator(RegExpValidator validator) {
    return new ParseOptions(validator, strict);
  }

  /** Makes scripts strict without a directive. Eval text and dynamic functions are not affected. */
  public ParseOptions withStrict(boolean strictScripts) {
    return new ParseOptions(regExpValidator, strictScripts);
  }

  public @Nullable RegExpValidator regExpValidator() {
    return regExpValidator;
  }

  public boolean strict() {
    return strict;
  }
}
