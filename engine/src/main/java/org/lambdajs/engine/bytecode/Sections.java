package org.lambdajs.engine.bytecode;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.lambdajs.engine.runtime.Tuning;

/**
 * A function's instructions, cut into runs that are each small enough for one compiled class. A
 * loop is <i>closed</i> if it lies within one section and never suspends. Any other is no loop to
 * the compiler: each of its turns passes through the interpreter's {@code LOOP}.
 */
public final class Sections {
  private final int[] code;

  /** Where each section starts, and where the last one ends. */
  private final BitSet bounds = new BitSet();

  private final BitSet entries = new BitSet();
  private final BitSet openLoops = new BitSet();

  public Sections(Bytecode bytecode) {
    code = bytecode.code();
    cut();
    findEntries();
  }

  private int next(int pc) {
    return pc + Opcode.of(code[pc]).length(code, pc);
  }

  private void cut() {
    int start = 0;
    int pc = 0;
    bounds.set(0);
    while (pc < code.length) {
      int end = next(pc);
      if (Opcode.of(code[pc]) == Opcode.LOOP) {
        boolean closed = code[pc + 1] - pc <= Tuning.SECTION_SIZE && !suspends(pc, code[pc + 1]);
        openLoops.set(pc, !closed);
        end = closed ? code[pc + 1] : end;
      }
      if (end - start > Tuning.SECTION_SIZE) {
        start = pc;
        bounds.set(start);
      }
      pc = end;
    }
    bounds.set(code.length);
  }

  private boolean suspends(int start, int end) {
    for (int pc = start; pc < end; pc = next(pc)) {
      if (Opcode.of(code[pc]) == Opcode.SUSPEND) {
        return true;
      }
    }
    return false;
  }

  private void findEntries() {
    entries.or(bounds);
    // The ends of the open loops around the instruction. Their own code may leave by any jump.
    Deque<Integer> loopEnds = new ArrayDeque<>();
    for (int pc = 0; pc < code.length; pc = next(pc)) {
      while (!loopEnds.isEmpty() && loopEnds.element() <= pc) {
        entries.set(loopEnds.pop());
      }
      Opcode opcode = Opcode.of(code[pc]);
      if (openLoops.get(pc)) {
        loopEnds.push(code[pc + 1]);
      }
      if (openLoops.get(pc) || opcode == Opcode.SUSPEND) {
        entries.set(next(pc));
      }
      int operand = opcode.layout().indexOf('t');
      int target = operand < 0 ? -1 : code[pc + 1 + operand];
      if (target >= endOf(pc) || (!loopEnds.isEmpty() && target >= loopEnds.element())) {
        entries.set(target);
      }
    }
    entries.andNot(openLoops);
    entries.clear(code.length);
  }

  public int startOf(int pc) {
    return bounds.previousSetBit(pc);
  }

  public int endOf(int pc) {
    return bounds.nextSetBit(pc + 1);
  }

  /** Whether a section's code can start here. */
  public boolean isEntry(int pc) {
    return entries.get(pc);
  }

  /** The entries of the section around {@code pc}, in order. */
  public int[] entriesOf(int pc) {
    int start = startOf(pc);
    return entries.get(start, endOf(pc)).stream().map(offset -> start + offset).toArray();
  }

  public boolean isOpenLoop(int pc) {
    return openLoops.get(pc);
  }
}
