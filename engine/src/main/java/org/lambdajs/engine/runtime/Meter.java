package org.lambdajs.engine.runtime;

import org.jspecify.annotations.Nullable;

/** An allowance that generated code pays into only once its agent has had a limit on it. */
public final class Meter {

  public long left = Limits.UNLIMITED;

  /** Bytes that were allocated in this agent's life, and that no allowance paid for. */
  public long noted;

  private long allowance = Limits.UNLIMITED;
  private long heldBack;
  private boolean inUse;
  private @Nullable Assumption unused;
  private boolean hasRunLow;
  private @Nullable Assumption ample;

  void start(long limit, long spentBefore, boolean countsAnyway) {
    allowance = limit - spentBefore;
    left = allowance;
    heldBack = 0;
    spend(0);
    if ((limit != Limits.UNLIMITED || countsAnyway) && !inUse) {
      inUse = true;
      if (unused != null) {
        unused.invalidate();
      }
    }
  }

  /** Gives what puts the allowance back as it is now. */
  Runnable save() {
    long savedLeft = left;
    long savedAllowance = allowance;
    long savedHeldBack = heldBack;
    return () -> {
      left = savedLeft;
      allowance = savedAllowance;
      heldBack = savedHeldBack;
    };
  }

  /** Leaves so much to be spent before code must ask again. The rest is still available. */
  void holdBack(long portion) {
    heldBack += left - portion;
    left = portion;
  }

  long available() {
    return left + heldBack;
  }

  /** Since the turn began. */
  public long spent() {
    return allowance - available();
  }

  /** Takes a batch, which never uses up an allowance that was {@link #ample}. */
  public void spend(int count) {
    if ((left -= count) < Tuning.AMPLE_STEPS) {
      noteLow();
    }
  }

  private void noteLow() {
    if (!hasRunLow) {
      hasRunLow = true;
      if (ample != null) {
        ample.invalidate();
      }
    }
  }

  /** Holds until an allowance has come near its end; null from then on. */
  public @Nullable Assumption ample() {
    if (!hasRunLow && ample == null) {
      ample = new Assumption("a limit is near");
    }
    return hasRunLow ? null : ample;
  }

  /** Holds while code need not count; null when it must. */
  public @Nullable Assumption unused() {
    if (!inUse && unused == null) {
      unused = new Assumption("a limit applies now");
    }
    return inUse ? null : unused;
  }
}
