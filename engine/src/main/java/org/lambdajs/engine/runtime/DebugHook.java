package org.lambdajs.engine.runtime;

import org.lambdajs.engine.runtime.async.PromiseObject;
import org.lambdajs.engine.runtime.error.Activation;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.FunctionInfo;

/**
 * All that the engine knows of a debugger. Only code that was compiled for it calls it, on the
 * script's own thread, and only while it watches.
 */
public abstract class DebugHook {
  /**
   * As {@link #isWatching}, for compiled code. A volatile read would slow its loops, whose polls
   * make HotSpot read this one again.
   */
  public boolean stopsCompiledCode;

  private volatile boolean isWatching;

  /** While it is, scripts run in the interpreter. */
  public final boolean isWatching() {
    return isWatching;
  }

  protected final void setWatching(boolean watches) {
    stopsCompiledCode = watches;
    isWatching = watches;
  }

  /** Hears of the top level of each source that is compiled for it, watching or not. */
  public abstract void compiled(FunctionInfo topLevel);

  /** The innermost frame is at a {@code DEBUG_POINT}. */
  public abstract void reached(Activation frame);

  /** An exception has come to the innermost frame, which has not looked for a handler yet. */
  public abstract void thrown(Activation frame, ThrownValue exception);

  /** A script is about to reject a pending promise, with no exception. */
  public abstract void rejecting(Realm realm, PromiseObject promise, Object reason);

  /** A script gave values to the method of {@code console} with this name. */
  public abstract void logged(Realm realm, String method, Object[] values);
}
