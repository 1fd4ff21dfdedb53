package org.lambdajs;

import java.util.List;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/**
 * What the engine throws when a script doesn't parse, throws or is stopped. When Java code threw,
 * {@link #getCause} is that exception.
 *
 * <p>Only the engine extends this class.
 */
public abstract class EvaluationException extends ScriptException {
  private static final long serialVersionUID = 1;

  /** For the engine's own subclasses. */
  protected EvaluationException(String message, @Nullable String fileName, int line, int column) {
    super(message, fileName, line, column);
  }

  /** What the script threw, as a Java value; null when it threw nothing. */
  public abstract @Nullable Object getThrownValue();

  /** The script's frames, innermost first, each like {@code total (pricing.js:3:24)}. */
  public abstract List<String> getScriptStack();

  /**
   * The text of the line that {@link #getLineNumber} names, or null when there is no place or a
   * source map leads to a file that is not there. A line of more than 240 characters is cut around
   * the column, with {@code ...} for what is left out.
   */
  public abstract @Nullable String getSourceLine();

  /**
   * Where the place is in {@link #getSourceLine}, counted from 1. That is {@link #getColumnNumber}
   * unless the line was cut.
   */
  public int getSourceLineColumn() {
    return getColumnNumber();
  }
}
