package org.lambdajs;

import org.jspecify.annotations.Nullable;

/**
 * A script met a limit or was interrupted. The file name, line and column say where it was. Through
 * a method that can't throw this, it comes as the cause of an {@link UncheckedScriptException}.
 *
 * <p>Only the engine extends this class.
 */
public abstract class ScriptStoppedException extends EvaluationException {
  private static final long serialVersionUID = 1;

  /** For the engine's own subclasses. */
  protected ScriptStoppedException(
      String message, @Nullable String fileName, int line, int column) {
    super(message, fileName, line, column);
  }

  /** What stopped the script. */
  public abstract Limit getLimit();
}
