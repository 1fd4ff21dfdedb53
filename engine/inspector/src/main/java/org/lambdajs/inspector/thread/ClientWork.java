package org.lambdajs.inspector.thread;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.error.Termination;

/** The terms on which script runs for a client. Each point that it passes checks them. */
public final class ClientWork {
  /** Whether the realm's limits apply, as they do to code but not to describing values. */
  final boolean isLimited;

  /** Only what is typed while nothing runs can pause, since a pause can't hold another. */
  public boolean mayPause;

  /** If it is set, no other code may run. */
  public @Nullable Source onlySource;

  public boolean hasRefusedCode;

  private final BooleanSupplier isCancelled;
  private final long timeoutNanos;
  private final long start = System.nanoTime();

  public ClientWork(boolean isLimited, BooleanSupplier isCancelled, long timeoutNanos) {
    this.isLimited = isLimited;
    this.isCancelled = isCancelled;
    this.timeoutNanos = timeoutNanos;
  }

  /** Throws if the work must end. */
  public void check(Source running) {
    hasRefusedCode |= onlySource != null && running != onlySource;
    if (hasRefusedCode || isCancelled.getAsBoolean() || System.nanoTime() - start > timeoutNanos) {
      throw new Termination(
          Termination.Reason.INTERRUPT, "Execution was terminated", new StackTrace(List.of()));
    }
  }
}
