package org.lambdajs.engine.interpreter;

import org.jspecify.annotations.Nullable;

/** A place where compiled code can start, and how close it is to being compiled. */
public final class EntryPoint {
  public final int pc;

  /** Runs until the next attempt to compile. */
  public int countdown;

  public int compilations;

  /** Counts down when a class turns out too large: each level inlines half as much. */
  public int sizeLevel;

  public @Nullable FrameCode code;

  /** Whether the code gives way to the interpreter after its first run, for feedback. */
  public boolean runsOnce;

  EntryPoint(int pc, int countdown) {
    this.pc = pc;
    this.countdown = countdown;
  }
}
