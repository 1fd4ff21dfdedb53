package org.lambdajs.engine.runtime;

import org.jspecify.annotations.Nullable;

/** An allowance that generated code pays into only once its agent has had a limit on it. */
public final class Meter {

  public long left = Limits.UNLIMITED;

  private boolean inUse;
  private @Nullable Assumption unused;

  void start(long allowance) {
    left = allowance;
    if (allowance != Limits.UNLIMITED && !inUse) {
      inUse = true;
      if (unused != null) {
        unused.invalidate();
      }
    }
  }

  /** Holds while code need not count; null when it must. */
  public @Nullable Assumption unused() {
    if (!inUse && unused == null) {
      unused = new Assumption("a limit applies now");
    }
    return inUse ? null : unused;
  }
}
