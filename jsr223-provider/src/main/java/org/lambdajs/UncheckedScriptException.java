package org.lambdajs;

import static java.util.Objects.requireNonNull;

/** Carries a script's failure through a Java method that can't throw a checked exception. */
public final class UncheckedScriptException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Wraps a failure, and takes its message. */
  public UncheckedScriptException(EvaluationException cause) {
    super(cause.getMessage(), cause);
  }

  @Override
  public EvaluationException getCause() {
    return (EvaluationException) requireNonNull(super.getCause());
  }
}
