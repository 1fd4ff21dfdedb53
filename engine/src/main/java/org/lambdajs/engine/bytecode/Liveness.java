package org.lambdajs.engine.bytecode;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Which registers each instruction of a function, or what can follow it, still reads. */
public final class Liveness {
  private static final BitSet NOTHING = new BitSet();

  private final Bytecode bytecode;
  private final int[] code;
  private final @Nullable BitSet[] liveBefore;

  public Liveness(Bytecode bytecode) {
    this.bytecode = bytecode;
    this.code = bytecode.code();
    this.liveBefore = new BitSet[code.length + 1];
    int[] starts = new int[code.length / 2];
    int count = 0;
    for (int pc = 0; pc < code.length; pc += Opcode.of(code[pc]).length(code, pc)) {
      starts[count++] = pc;
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = count - 1; i >= 0; i--) {
        BitSet live = after(starts[i]);
        addSources(starts[i], live);
        if (!live.equals(before(starts[i]))) {
          liveBefore[starts[i]] = live;
          changed = true;
        }
      }
    }
  }

  /** The registers that are live when the instruction starts. Callers must not change the set. */
  public BitSet before(int pc) {
    BitSet live = liveBefore[pc];
    return live == null ? NOTHING : live;
  }

  /** The registers whose values must survive the instruction, whether it completes or throws. */
  public BitSet after(int pc) {
    Opcode opcode = Opcode.of(code[pc]);
    BitSet live = onThrow(pc);
    boolean resultWasLive = opcode.hasResult() && live.get(code[pc + 1]);
    if (opcode != Opcode.JUMP && opcode != Opcode.RETURN && opcode != Opcode.THROW) {
      live.or(before(pc + opcode.length(code, pc)));
    }
    int target = opcode.layout().indexOf('t');
    if (target >= 0) {
      live.or(before(code[pc + 1 + target]));
    }
    if (opcode.hasResult()) {
      live.set(code[pc + 1], resultWasLive);
    }
    return live;
  }

  /** The registers that the instruction's handler reads. */
  public BitSet onThrow(int pc) {
    BitSet live = new BitSet();
    int handler = bytecode.handlerAt(pc);
    if (handler >= 0) {
      live.or(before(bytecode.handlers()[handler + Bytecode.HANDLER_TARGET]));
      live.clear(bytecode.handlers()[handler + Bytecode.HANDLER_REGISTER]);
    }
    return live;
  }

  /** The registers that the instructions from {@code start} up to {@code end} write. */
  public BitSet assignedIn(int start, int end) {
    BitSet assigned = new BitSet();
    for (int pc = start; pc < end; pc += Opcode.of(code[pc]).length(code, pc)) {
      if (Opcode.of(code[pc]).hasResult()) {
        assigned.set(code[pc + 1]);
      }
    }
    return assigned;
  }

  public boolean reads(int pc, int register) {
    BitSet sources = new BitSet();
    addSources(pc, sources);
    return sources.get(register);
  }

  private void addSources(int pc, BitSet live) {
    Opcode opcode = Opcode.of(code[pc]);
    String layout = opcode.layout();
    int operands = opcode.length(code, pc) - 1;
    for (int i = 0; i < operands; i++) {
      if ((i >= layout.length() || layout.charAt(i) == 's') && code[pc + 1 + i] >= 0) {
        live.set(code[pc + 1 + i]);
      }
    }
  }
}
