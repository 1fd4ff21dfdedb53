package org.lambdajs.engine.runtime.heap;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.CallStack;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.error.Activation;

/**
 * Makes the values of running code findable. The interpreter's are in its frames. Compiled code
 * names those that it holds before each call, and built-ins pin what they are building.
 */
public final class StackRoots {
  private static final int MIN_DEPTH = 8;

  /** Whether a census waits for compiled code to name its values. */
  public boolean isCensusDue;

  private final HeapLimit limit;
  private final CallStack stack;

  /** For each depth with a frame of bound code: null, its one value, or an array of them. */
  private @Nullable Object[] byDepth = new Object[MIN_DEPTH];

  /** For built-ins that run with no script below them, as in a job. */
  private @Nullable Object belowScripts;

  StackRoots(HeapLimit limit, CallStack stack) {
    this.limit = limit;
    this.stack = stack;
  }

  /** Bound code calls this for its frame. */
  public void hold(int depth, @Nullable Object values) {
    if (depth >= byDepth.length || isCensusDue) {
      holdSlowly(depth, values);
    } else {
      byDepth[depth] = values;
    }
  }

  /** As {@link #hold(int, Object)}, before a call that takes the other values off its hands. */
  public void hold(
      int depth,
      @Nullable Object values,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c) {
    if (depth >= byDepth.length || isCensusDue) {
      holdSlowly(depth, pack(values, a, b, c));
    }
    byDepth[depth] = values;
  }

  private void holdSlowly(int depth, @Nullable Object values) {
    makeRoom(depth);
    byDepth[depth] = values;
    if (isCensusDue) {
      limit.takeCensus(0);
    }
  }

  private void makeRoom(int depth) {
    if (depth >= byDepth.length) {
      byDepth = Arrays.copyOf(byDepth, Tuning.grownCapacity(depth + 1));
    }
  }

  /** Portable code calls this for its frame. */
  public void holdIn(Activation frame, @Nullable Object values) {
    frame.held = values;
    if (isCensusDue) {
      limit.takeCensus(0);
    }
  }

  public static Object pack(@Nullable Object a, @Nullable Object b) {
    return new @Nullable Object[] {a, b};
  }

  public static Object pack(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return new @Nullable Object[] {a, b, c};
  }

  public static Object pack(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    return new @Nullable Object[] {a, b, c, d};
  }

  public static Object pack(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    return new @Nullable Object[] {a, b, c, d, e, f};
  }

  /** The pins of the running instruction. They are the same object for as long as it runs. */
  Pins pins() {
    int depth = stack.depth - 1;
    Activation frame = stack.activation;
    Pins pins;
    if (depth < 0) {
      pins = pinsAt(0, belowScripts);
      belowScripts = pins;
    } else if (frame != null && frame.depth == depth) {
      pins = pinsAt(frame.pc, frame.held);
      frame.held = pins;
    } else {
      makeRoom(depth);
      pins = pinsAt(depth < stack.sites.length ? stack.sites[depth] : 0, byDepth[depth]);
      byDepth[depth] = pins;
    }
    return pins;
  }

  private static Pins pinsAt(int place, @Nullable Object held) {
    Object current = withoutOldPins(place, held);
    return current instanceof Pins pins ? pins : new Pins(place, current);
  }

  private static @Nullable Object withoutOldPins(int place, @Nullable Object held) {
    return held instanceof Pins pins && pins.place != place ? pins.frameValues : held;
  }

  /** Comes before each job. */
  public void releaseBelowScripts() {
    belowScripts = null;
  }

  /**
   * Forgets what is left of frames and instructions that have ended. The new array is also young,
   * and G1 makes a store into an old one several times dearer.
   */
  void tidy() {
    @Nullable Object[] kept = new Object[Math.max(MIN_DEPTH, Tuning.grownCapacity(stack.depth))];
    Activation frame = stack.activation;
    for (int depth = stack.depth - 1; depth >= 0; depth--) {
      if (frame != null && frame.depth == depth) {
        frame.held = withoutOldPins(frame.pc, frame.held);
        frame = frame.caller;
      } else if (depth < byDepth.length && depth < stack.sites.length) {
        kept[depth] = withoutOldPins(stack.sites[depth], byDepth[depth]);
      }
    }
    byDepth = kept;
  }
}
