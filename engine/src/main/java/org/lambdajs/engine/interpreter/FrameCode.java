package org.lambdajs.engine.interpreter;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiled code that takes over a frame: at its start, in a loop or where a coroutine resumes. */
public abstract class FrameCode {
  /**
   * Returns what the function returned or suspended with, or null when the frame was brought up to
   * date and the interpreter must go on with it.
   */
  public abstract @Nullable Object run(Frame frame);

  /**
   * Portable code keeps the frame on the stack, and notes in it which instruction it is at. Within
   * an inlined function, that is the complement of an index into its sites.
   */
  public abstract static class Portable extends FrameCode {
    public volatile List<PortableSite> sites = List.of();
  }
}
