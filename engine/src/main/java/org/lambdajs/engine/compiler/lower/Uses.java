package org.lambdajs.engine.compiler.lower;

import java.util.EnumSet;
import java.util.Set;
import org.lambdajs.engine.bytecode.Liveness;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.build.Instruction;

/**
 * What the instructions that read a result can tell about it. Where none could tell, the code may
 * hold another value than the language says, and so may the interpreter after an exit.
 */
final class Uses {
  /** Further uses are rarely in the same expression, and the search would grow with the square. */
  private static final int MAX_DISTANCE = 120;

  private static final Set<Opcode> BITWISE =
      EnumSet.range(Opcode.BIT_AND, Opcode.SHIFT_RIGHT_UNSIGNED);
  private static final Set<Opcode> COMPARISONS =
      EnumSet.range(Opcode.EQUAL, Opcode.GREATER_OR_EQUAL);

  private final int[] code;
  private final Liveness liveness;
  private final int end;

  private Uses(Instruction in) {
    code = in.function.bytecode.code();
    liveness = in.function.liveness();
    end = Math.min(code.length, in.pc + MAX_DISTANCE);
  }

  /** Whether only the low 32 bits of the result matter. */
  static boolean truncate(Instruction in) {
    return new Uses(in).allAre(in.pc, false);
  }

  static boolean ignoreSignOfZero(Instruction in) {
    return new Uses(in).allAre(in.pc, true);
  }

  private boolean allAre(int definition, boolean blindToSign) {
    int register = code[definition + 1];
    for (int pc = next(definition); liveness.before(pc).get(register); pc = next(pc)) {
      Opcode opcode = Opcode.of(code[pc]);
      if (pc >= end || endsRun(opcode) || liveness.onThrow(pc).get(register)) {
        return false;
      }
      if (liveness.reads(pc, register) && !isBlind(pc, opcode, blindToSign)) {
        return false;
      }
      if (opcode.hasResult() && code[pc + 1] == register) {
        break;
      }
    }
    return true;
  }

  private boolean isBlind(int pc, Opcode opcode, boolean toSign) {
    if (BITWISE.contains(opcode)) {
      return true;
    }
    // A sum depends on the sign of a zero only where it is a zero itself.
    boolean isSum = opcode == Opcode.ADD || opcode == Opcode.SUBTRACT;
    return toSign && (COMPARISONS.contains(opcode) || (isSum && allAre(pc, true)));
  }

  private static boolean endsRun(Opcode opcode) {
    return opcode.layout().indexOf('t') >= 0
        || opcode == Opcode.LOOP
        || opcode == Opcode.RETURN
        || opcode == Opcode.THROW;
  }

  private int next(int pc) {
    return pc + Opcode.of(code[pc]).length(code, pc);
  }
}
