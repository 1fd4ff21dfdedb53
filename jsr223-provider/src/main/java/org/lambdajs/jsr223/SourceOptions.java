package org.lambdajs.jsr223;

import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.LambdaJsScript;
import org.lambdajs.engine.runtime.error.SourceMapLink;

/**
 * What a host says about one source besides its name.
 *
 * @param forcesJavaScript whether to disregard an extension of TypeScript in that name
 */
public record SourceOptions(
    @Nullable String sourceMap, boolean isFunctionBody, boolean isAsync, boolean forcesJavaScript) {
  public SourceOptions(@Nullable String sourceMap, boolean isFunctionBody, boolean isAsync) {
    this(sourceMap, isFunctionBody, isAsync, false);
  }

  boolean isPlain() {
    return sourceMap == null && !isFunctionBody;
  }

  @Nullable SourceMapLink mapLink() {
    return sourceMap == null ? null : SourceMapLink.toText(sourceMap);
  }

  public LambdaJsScript compile(ScriptEngine engine, String text, String fileName)
      throws ScriptException {
    return LambdaJsEngine.require(engine).compile(text, fileName, this);
  }
}
