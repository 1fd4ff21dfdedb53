package org.lambdajs.engine.interpreter;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;

/** The places where compiled code can take over one function's frames, by offset. */
final class EntryPoints {
  private final @Nullable EntryPoint[] entries;
  private final boolean portable;

  EntryPoints(Bytecode bytecode, boolean portable) {
    this.entries = new EntryPoint[bytecode.code().length];
    this.portable = portable;
  }

  /** Counts a turn of a loop or a resumption, and gives the compiled code that starts there. */
  @Nullable FrameCode enter(Frame frame, int pc, boolean isLoop) {
    EntryPoint entry = entries[pc];
    if (entry == null) {
      Thresholds thresholds = frame.function.launcher.thresholds;
      entry = new EntryPoint(pc, isLoop ? thresholds.loop() : thresholds.resumption(), portable);
      entries[pc] = entry;
    }
    return entry.enter(frame);
  }
}
