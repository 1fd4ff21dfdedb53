package org.lambdajs.engine.syntax;

import org.jspecify.annotations.Nullable;

/** The immutable settings of a {@link Parser}. */
public final class ParseOptions {
  /** Standard syntax, sloppy unless the text says otherwise, and regular expressions unchecked. */
  public static final ParseOptions DEFAULT = new ParseOptions(null, false, false, false, false);

  private final @Nullable RegExpValidator regExpValidator;
  private final boolean strict;
  private final boolean extensions;
  private final boolean topLevelAwait;
  private final boolean typeScript;

  private ParseOptions(
      @Nullable RegExpValidator regExpValidator,
      boolean strict,
      boolean extensions,
      boolean topLevelAwait,
      boolean typeScript) {
    this.typeScript = typeScript;
    this.topLevelAwait = topLevelAwait;
    this.extensions = extensions;
    this.regExpValidator = regExpValidator;
    this.strict = strict;
  }

  public ParseOptions withRegExpValidator(RegExpValidator validator) {
    return new ParseOptions(validator, strict, extensions, topLevelAwait, typeScript);
  }

  /** Makes scripts strict without a directive. Eval text and dynamic functions are not affected. */
  public ParseOptions withStrict(boolean strictScripts) {
    return new ParseOptions(regExpValidator, strictScripts, extensions, topLevelAwait, typeScript);
  }

  /**
   * Adds Nashorn's syntax: {@code for each}, expression closures, conditional {@code catch} and an
   * object literal after {@code new}.
   */
  public ParseOptions withExtensions() {
    return new ParseOptions(regExpValidator, strict, true, topLevelAwait, typeScript);
  }

  /** Lets a script use {@code await} outside functions, as an entry at a prompt may. */
  public ParseOptions withTopLevelAwait() {
    return new ParseOptions(regExpValidator, strict, extensions, true, typeScript);
  }

  /** Reads scripts and modules as TypeScript. Eval text and dynamic functions are not affected. */
  public ParseOptions withTypeScript() {
    return new ParseOptions(regExpValidator, strict, extensions, topLevelAwait, true);
  }

  public boolean typeScript() {
    return typeScript;
  }

  public @Nullable RegExpValidator regExpValidator() {
    return regExpValidator;
  }

  public boolean strict() {
    return strict;
  }

  public boolean extensions() {
    return extensions;
  }

  public boolean topLevelAwait() {
    return topLevelAwait;
  }
}
