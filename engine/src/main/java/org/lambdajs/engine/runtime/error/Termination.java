package org.lambdajs.engine.runtime.error;

/** Stops a script. No {@code catch} or {@code finally} of the script runs. */
public final class Termination extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient StackTrace trace;

  public Termination(String message, StackTrace trace) {
    super(message, null, false, false);
    this.trace = trace;
  }

  public StackTrace trace() {
    return trace;
  }
}
