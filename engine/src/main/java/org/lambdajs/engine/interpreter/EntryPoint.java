package org.lambdajs.engine.interpreter;

import org.jspecify.annotations.Nullable;

/**
 * A place where compiled code can start, and how close it is to being compiled. Threads may race on
 * a portable one, and at worst compile it twice.
 */
public final class EntryPoint {
  /** How much of the function the code covers. */
  public enum Kind {
    /** All of it. */
    CALL,
    /** The loop at {@code pc}; in a coroutine, all that can follow. */
    LOOP,
    /** All that can follow {@code pc} in a coroutine. */
    RESUMPTION,
    /** The one of its {@link Sections} that starts at {@code pc}. */
    SECTION
  }

  public final Kind kind;

  public final int pc;

  /** Whether its code serves every realm. */
  public final boolean portable;

  /** Runs until the next attempt to compile. */
  public int countdown;

  public int compilations;

  /** Goes up when a class turns out too large: each level inlines half as much. */
  public int sizeLevel;

  /** Whether no class can hold it, so that its sections are compiled instead. */
  public boolean isTooLarge;

  public @Nullable FrameCode code;

  /** Whether the code gives way to the interpreter after its first run, for feedback. */
  public boolean runsOnce;

  EntryPoint(Kind kind, int pc, int countdown, boolean portable) {
    this.kind = kind;
    this.pc = pc;
    this.countdown = countdown;
    this.portable = portable;
  }

  /** Counts a run from here, and gives the code that takes over the frame, if there is any. */
  @Nullable FrameCode enter(Frame frame) {
    if (code == null && --countdown < 0) {
      countdown = Integer.MAX_VALUE;
      frame.function.launcher.tiering.compileEntry(frame, this);
    }
    FrameCode current = code;
    if (current != null && frame.function.launcher.isWatched()) {
      return null;
    }
    if (runsOnce) {
      runsOnce = false;
      code = null;
      countdown = 1;
    }
    return current;
  }
}
