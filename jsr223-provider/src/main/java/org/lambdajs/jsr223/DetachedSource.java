package org.lambdajs.jsr223;

import org.jspecify.annotations.Nullable;

/**
 * The serial form of a script that is TypeScript or has options. It is a class of its own so that
 * the plain form stays as it is, and a release that would ignore those can't read it.
 */
final class DetachedSource extends DetachedScript {
  private static final long serialVersionUID = 1;

  private final @Nullable String sourceMap;
  private final boolean isFunctionBody;
  private final boolean isAsync;
  private final boolean isTypeScript;

  private DetachedSource(String source, @Nullable String fileName, SourceOptions options) {
    super(source, fileName);
    this.sourceMap = options.sourceMap();
    this.isFunctionBody = options.isFunctionBody();
    this.isAsync = options.isAsync();
    this.isTypeScript = ParsedText.isTypeScript(fileName, options);
  }

  /** The return type keeps the verifier from loading this class for every compiled script. */
  static DetachedScript of(String source, @Nullable String fileName, SourceOptions options) {
    return new DetachedSource(source, fileName, options);
  }

  @Override
  SourceOptions options() {
    return new SourceOptions(sourceMap, isFunctionBody, isAsync, !isTypeScript);
  }
}
