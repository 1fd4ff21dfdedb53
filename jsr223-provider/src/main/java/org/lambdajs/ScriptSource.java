package org.lambdajs;

import static java.util.Objects.requireNonNull;

import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.jsr223.SourceOptions;

/**
 * A text to compile, with more said about it than {@code Compilable.compile} can take. It is
 * immutable.
 */
public final class ScriptSource {
  private final String text;
  private final String fileName;
  private final SourceOptions options;

  private ScriptSource(String text, String fileName, SourceOptions options) {
    this.text = text;
    this.fileName = fileName;
    this.options = options;
  }

  /** The name appears in errors, and its ending says whether it is a module or TypeScript. */
  public static ScriptSource of(String text, String fileName) {
    return new ScriptSource(
        requireNonNull(text, "text"),
        requireNonNull(fileName, "fileName"),
        new SourceOptions(null, false, false));
  }

  /**
   * Makes errors name the places that this map leads to, whatever map the text itself names. A
   * broken map is logged and ignored.
   *
   * @param json a source map of version 3, which may be an index map
   */
  public ScriptSource withSourceMap(String json) {
    requireNonNull(json, "json");
    return new ScriptSource(
        text, fileName, new SourceOptions(json, options.isFunctionBody(), options.isAsync()));
  }

  /**
   * Makes the text the body of a function: it gives its result with {@code return}, and what it
   * declares is local to each evaluation. It reads the bindings as a script does.
   */
  public ScriptSource asFunctionBody() {
    return new ScriptSource(text, fileName, new SourceOptions(options.sourceMap(), true, false));
  }

  /**
   * As {@link #asFunctionBody}, and the text may {@code await}. Each evaluation returns a {@code
   * CompletableFuture}, whether it awaits or not, and what the body throws fails that future.
   */
  public ScriptSource asAsyncFunctionBody() {
    return new ScriptSource(text, fileName, new SourceOptions(options.sourceMap(), true, true));
  }

  /**
   * Compiles it under the engine's options.
   *
   * @throws ScriptException for a syntax error
   * @throws IllegalArgumentException if the engine is not one of LambdaJS
   */
  public LambdaJsScript compile(ScriptEngine engine) throws ScriptException {
    return options.compile(engine, text, fileName);
  }
}
