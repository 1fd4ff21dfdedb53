package org.lambdajs.engine.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.error.Activation;
import org.lambdajs.engine.runtime.error.SiteRegistry;

/** Where the script frames of an agent are, whichever tier runs them. */
public final class CallStack {
  private static final int[] NO_SITES = {};

  /** How many script frames, inlined ones apart, are on the stack. */
  public int depth;

  /** For each depth that a compiled frame holds, the number of the site that it last reached. */
  public int[] sites = NO_SITES;

  /** The innermost interpreted frame. */
  public @Nullable Activation activation;

  /**
   * Changes whenever Java code calls or resumes a script, and now and then while a script loops.
   */
  public int progress;

  /** Frames below this depth have a place in {@link #sites}, and are known to fit the stack. */
  private int provenDepth;

  private @Nullable SiteRegistry siteRegistry;

  CallStack() {}

  /** Starts a compiled frame that can call, and returns its depth. */
  public int enter(Budget payer) {
    int entered = depth;
    if (entered >= provenDepth || --payer.fuel < 0) {
      enterSlowly(payer);
    }
    return entered;
  }

  private void enterSlowly(Budget payer) {
    if (depth >= provenDepth) {
      proveDepth();
    }
    if (payer.fuel <= 0) {
      payer.poll();
    }
  }

  /** Starts an interpreted frame. The next descent may have larger frames than the last one had. */
  public void enterInterpreter() {
    if (depth >= provenDepth && depth >= Tuning.CALLS_PER_PROBE) {
      proveDepth();
    } else if (provenDepth > depth + Tuning.UNPROBED_DEPTH) {
      provenDepth = depth + Tuning.UNPROBED_DEPTH;
    }
  }

  /** Ends a recursion while any code, however cold, still has room to initialise its classes. */
  private void proveDepth() {
    if (depth >= Tuning.MAX_CALL_DEPTH) {
      throw new StackOverflowError();
    }
    requireHeadroom();
    int proven = Math.min(depth + Tuning.CALLS_PER_PROBE, Tuning.MAX_CALL_DEPTH);
    if (proven > sites.length) {
      sites = Arrays.copyOf(sites, Tuning.grownCapacity(proven));
    }
    provenDepth = proven;
  }

  /** Notes where the compiled frame at {@code frameDepth} is, before it calls or throws. */
  public void reach(int frameDepth, int site) {
    sites[frameDepth] = site;
    depth = frameDepth + 1;
  }

  /** Proves that the stack has room for a cold path, which may initialise classes. */
  void requireHeadroom() {
    if (depth > Tuning.UNPROBED_DEPTH) {
      Headroom.require();
    }
  }

  public SiteRegistry siteRegistry() {
    if (siteRegistry == null) {
      siteRegistry = new SiteRegistry();
    }
    return siteRegistry;
  }
}
