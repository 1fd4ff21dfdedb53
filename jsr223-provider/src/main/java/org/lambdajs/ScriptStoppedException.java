package org.lambdajs;

import org.jspecify.annotations.Nullable;

/**
 * A script met a limit or was interrupted. The file name, line and column say where it was. Through
 * a method that can't throw this, it comes as the cause of an {@link UncheckedScriptException}.
 */
public abstract class ScriptStoppedException extends EvaluationException {
  private static final long serialVersionUID = 1;

  protected ScriptStoppedException(
      String message, @Nullable String fileName, int line, int column) {
    super(message, fileName, line, column);
  }

  public abstract Limit getLimit();
}
