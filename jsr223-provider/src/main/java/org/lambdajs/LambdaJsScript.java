package org.lambdajs;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;

/**
 * What {@code Compilable.compile} returns. Many threads may evaluate it at once. With {@code
 * Bindings} that another engine created, it runs under that engine's options.
 *
 * <p>It is serialised as its source, file name and options, and comes back with no engine: until
 * {@link #attachTo} gives it one, its other methods throw an {@code IllegalStateException}.
 *
 * <p>Only the engine extends this class.
 */
public abstract class LambdaJsScript extends CompiledScript implements Serializable {
  private static final long serialVersionUID = 1;

  /** For the engine's own subclasses. */
  protected LambdaJsScript() {}

  /** The global names that the script reads, less its own declarations and the built-ins. */
  public abstract Set<String> getFreeVariables();

  /**
   * Loads and links all that the script imports, in a scope of its own and under the engine's
   * limits, and runs none of it. It also looks for the file of each {@code import("...")} and
   * {@code require("...")} in the script's own text, unless the same function catches its failure.
   *
   * <p>What a CommonJS module exports is known only once it has run, so names that are imported
   * from one are not checked.
   *
   * @return a failure with its place for each module that is missing or doesn't parse, and for each
   *     name that is not exported
   * @throws ScriptException if a limit stops the check
   */
  public List<EvaluationException> checkImports() throws ScriptException {
    throw new IllegalStateException(
        "A deserialised script has no engine; use the script that attachTo(engine) returns");
  }

  /**
   * The same source under the same file name, compiled by the given engine. This script is
   * unchanged.
   *
   * @throws ScriptException if that engine can't compile the source, as when it lacks the option
   *     for Nashorn's syntax
   * @throws IllegalArgumentException if the engine is not one of LambdaJS
   */
  public abstract LambdaJsScript attachTo(ScriptEngine engine) throws ScriptException;
}
