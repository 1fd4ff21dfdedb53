package org.lambdajs.jsr223;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.Limit;
import org.lambdajs.ScriptStoppedException;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.runtime.heap.Unscoped;

/** The report of a stop. It has the details of any failure, under the public type for stops. */
@Unscoped
final class ScriptStop extends ScriptStoppedException {
  private static final long serialVersionUID = 1;

  final ScriptFailure details;
  private final Limit limit;

  ScriptStop(Termination.Reason reason, ScriptFailure details) {
    super(
        details.getMessage(),
        details.getFileName(),
        details.getLineNumber(),
        details.getColumnNumber());
    this.details = details;
    this.limit = Limit.valueOf(reason.name());
  }

  @Override
  public Limit getLimit() {
    return limit;
  }

  @Override
  public String getMessage() {
    return details.getMessage();
  }

  @Override
  public @Nullable Object getThrownValue() {
    return null;
  }

  @Override
  public List<String> getScriptStack() {
    return details.getScriptStack();
  }

  @Override
  public @Nullable String getSourceLine() {
    return details.getSourceLine();
  }

  @Override
  public int getSourceLineColumn() {
    return details.getSourceLineColumn();
  }

  @Override
  public String toString() {
    return ScriptStoppedException.class.getName() + ": " + getMessage();
  }
}
