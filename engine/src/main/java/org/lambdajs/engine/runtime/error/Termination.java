package org.lambdajs.engine.runtime.error;

/** Stops a script. No {@code catch} or {@code finally} of the script runs. */
public final class Termination extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The limit that was met. */
  public enum Reason {
    TIMEOUT,
    MAX_STEPS,
    MAX_MEMORY,
    INTERRUPT,
    DEADLINE,
    MAX_HEAP
  }

  private final Reason reason;
  private final transient StackTrace trace;

  public Termination(Reason reason, String message, StackTrace trace) {
    super(message, null, false, false);
    this.reason = reason;
    this.trace = trace;
  }

  public Reason reason() {
    return reason;
  }

  public StackTrace trace() {
    return trace;
  }
}
