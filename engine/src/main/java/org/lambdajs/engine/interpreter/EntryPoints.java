package org.lambdajs.engine.interpreter;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Sections;

/** The places where compiled code can take over one function's frames, by offset. */
final class EntryPoints {
  private final @Nullable EntryPoint[] entries;
  private final boolean portable;

  /** By the start of their section; made once the function or a loop has proved too large. */
  private @Nullable EntryPoint @Nullable [] sections;

  EntryPoints(Bytecode bytecode, boolean portable) {
    this.entries = new EntryPoint[bytecode.code().length];
    this.portable = portable;
  }

  /** Counts a turn of a loop or a resumption, and gives the compiled code that starts there. */
  @Nullable FrameCode enter(Frame frame, int pc, boolean isLoop) {
    EntryPoint entry = entries[pc];
    if (entry == null) {
      Thresholds thresholds = frame.function.launcher.thresholds;
      int countdown = isLoop ? thresholds.loop() : thresholds.resumption();
      entry =
          new EntryPoint(
              isLoop ? EntryPoint.Kind.LOOP : EntryPoint.Kind.RESUMPTION, pc, countdown, portable);
      entries[pc] = entry;
    }
    if (!entry.isTooLarge) {
      return entry.enter(frame);
    }
    int first = isLoop ? pc + Opcode.LOOP.length(frame.function.bytecode.code(), pc) : pc;
    FrameCode section = enterSection(frame, first);
    if (section != null && isLoop) {
      frame.function.step();
      frame.pc = first;
    }
    return section;
  }

  boolean hasSections() {
    return sections != null;
  }

  /** Counts a run of the section that can start at {@code pc}, and gives its code. */
  @Nullable FrameCode enterSection(Frame frame, int pc) {
    Sections cuts = frame.function.code().sections();
    @Nullable EntryPoint[] known = sections;
    if (known == null) {
      known = new EntryPoint[entries.length];
      sections = known;
    }
    if (!cuts.isEntry(pc)) {
      return null;
    }
    EntryPoint entry = known[pc];
    if (entry == null) {
      int countdown = frame.function.launcher.thresholds.section();
      entry = new EntryPoint(EntryPoint.Kind.SECTION, cuts.startOf(pc), countdown, portable);
      for (int other : cuts.entriesOf(pc)) {
        known[other] = entry;
      }
    }
    return entry.enter(frame);
  }
}
