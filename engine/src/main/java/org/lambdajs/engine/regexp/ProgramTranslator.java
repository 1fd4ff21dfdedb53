package org.lambdajs.engine.regexp;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IADD;
import static net.bytebuddy.jar.asm.Opcodes.IALOAD;
import static net.bytebuddy.jar.asm.Opcodes.IASTORE;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFGE;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPEQ;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPGE;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPLE;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPLT;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPNE;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.ISUB;
import static net.bytebuddy.jar.asm.Opcodes.IXOR;
import static org.lambdajs.engine.regexp.PatternClass.Local.ADDRESS;
import static org.lambdajs.engine.regexp.PatternClass.Local.END;
import static org.lambdajs.engine.regexp.PatternClass.Local.INPUT;
import static org.lambdajs.engine.regexp.PatternClass.Local.LENGTH;
import static org.lambdajs.engine.regexp.PatternClass.Local.LIMIT;
import static org.lambdajs.engine.regexp.PatternClass.Local.POSITION;
import static org.lambdajs.engine.regexp.PatternClass.Local.REGISTERS;
import static org.lambdajs.engine.regexp.PatternClass.Local.STACK;
import static org.lambdajs.engine.regexp.PatternClass.Local.STATE;
import static org.lambdajs.engine.regexp.PatternClass.Local.STEPS;
import static org.lambdajs.engine.regexp.PatternClass.Local.TOP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.Label;

/**
 * Writes a program as one JVM method that does, and counts, what {@link ProgramInterpreter} does.
 *
 * <p>Backtracking and the pattern's own loops all pass through one switch at the top. That leaves
 * HotSpot a loop with a single entry, and one place to poll the budget and make room on the stack.
 */
final class ProgramTranslator {
  private final Program program;
  private final int[] code;
  private final PatternClass file;
  private final Label fail = new Label();
  private final Label dispatch = new Label();
  private final Map<Integer, Label> labels = new HashMap<>();
  private final InputReads input;

  /** The instructions that the switch leads to. An address on the stack is an index into this. */
  private final List<Integer> entries = new ArrayList<>(List.of(0));

  /** The most that can be pushed between two visits to the switch. */
  private int reserve;

  ProgramTranslator(Program program, PatternClass file) {
    this.program = program;
    this.code = program.code;
    this.file = file;
    this.input = new InputReads(program, file, fail);
  }

  void translate() {
    for (int pc = 0; pc < code.length; pc += Opcode.length(code, pc)) {
      survey(pc);
    }
    file.callOnInput("length", "()I");
    file.set(LENGTH);
    file.loadFromState(REGISTERS, "registers");
    file.loadFromState(STEPS, "unchargedSteps");
    file.set(TOP, 0);
    file.set(ADDRESS, 0);
    writeDispatch();
    for (int pc = 0; pc < code.length; pc += Opcode.length(code, pc)) {
      file.out.visitLabel(labelOf(pc));
      file.add(STEPS, 1);
      write(pc);
    }
    writeBacktracking();
  }

  private void survey(int pc) {
    switch (code[pc]) {
      case Opcode.RUN_GREEDY, Opcode.RUN_LAZY -> {
        enter(pc + 3);
        reserve += 3;
      }
      case Opcode.SPLIT -> {
        enterIfBackward(pc, code[pc + 2]);
        enter(code[pc + 4]);
        reserve += 2;
      }
      case Opcode.JUMP -> enterIfBackward(pc, code[pc + 1]);
      case Opcode.CHECK_COUNT -> {
        enterIfBackward(pc, code[pc + 3]);
        enterIfBackward(pc, code[pc + 5]);
      }
      case Opcode.GIVE_BACK, Opcode.SAVE, Opcode.RESET_COUNT, Opcode.INCREMENT -> reserve += 2;
      case Opcode.CLEAR -> reserve += 2 * (code[pc + 2] - code[pc + 1]);
      case Opcode.LOOK_START -> reserve += 2 * (code[pc + 3] - code[pc + 2]);
      default -> {}
    }
  }

  private void enter(int target) {
    if (!entries.contains(target)) {
      entries.add(target);
    }
  }

  private void enterIfBackward(int pc, int target) {
    if (target <= pc) {
      enter(target);
    }
  }

  private Label labelOf(int pc) {
    return labels.computeIfAbsent(pc, unused -> new Label());
  }

  private void writeDispatch() {
    file.out.visitLabel(dispatch);
    poll();
    file.push(STATE);
    file.apply(IADD, TOP, reserve);
    file.call("stackWithRoom");
    file.set(STACK);
    Label[] targets = new Label[entries.size()];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = labelOf(entries.get(i));
    }
    file.push(ADDRESS);
    file.out.visitTableSwitchInsn(0, targets.length - 1, targets[0], targets);
  }

  private void writeBacktracking() {
    Label pop = new Label();
    file.out.visitLabel(fail);
    file.branch(IFNE, pop, TOP);
    file.saveSteps();
    file.apply(IRETURN, -1);
    file.out.visitLabel(pop);
    for (PatternClass.Local local : List.of(ADDRESS, POSITION)) {
      file.add(TOP, -1);
      file.apply(IALOAD, STACK, TOP);
      file.set(local);
    }
    file.branch(IFGE, dispatch, ADDRESS);
    file.apply(IXOR, REGISTERS, ADDRESS, -1);
    file.apply(IASTORE, POSITION);
    file.branch(GOTO, fail);
  }

  /** Falls through to the next instruction, or jumps. */
  private void write(int pc) {
    switch (code[pc]) {
      case Opcode.MATCH -> {
        file.saveSteps();
        file.apply(IRETURN, POSITION);
      }
      case Opcode.UNIT -> input.unit(code[pc + 1]);
      case Opcode.TEXT -> {
        for (int i = 0; i < code[pc + 1]; i++) {
          input.unit(code[pc + 2 + i]);
          file.add(STEPS, 1);
        }
      }
      case Opcode.CLASS -> input.member(classAt(pc));
      case Opcode.CLASS_BACKWARD -> {
        file.call("matchBefore", classAt(pc), INPUT, POSITION);
        input.moveOrFail();
      }
      case Opcode.CLASS_TIMES -> {
        file.call("matchTimes", classAt(pc), INPUT, POSITION, code[pc + 2]);
        input.finishScan();
      }
      case Opcode.RUN_POSSESSIVE -> {
        input.skip(classAt(pc), code[pc + 2]);
        file.set(POSITION, END);
      }
      case Opcode.RUN_GREEDY -> greedyRun(pc);
      case Opcode.GIVE_BACK -> giveBack(pc);
      case Opcode.RUN_LAZY -> {
        file.call("takeUntil", classAt(pc), INPUT, POSITION, program.bitmaps, code[pc + 2]);
        input.finishScan();
        leaveChoice(pc + 3);
        jump(pc, pc + 5);
      }
      case Opcode.TAKE_MORE -> {
        // Only the switch leads here, so going back makes no loop.
        input.member(classAt(pc));
        file.branch(GOTO, labelOf(pc - 3));
      }
      case Opcode.SPLIT -> split(pc);
      case Opcode.JUMP -> jump(pc, code[pc + 1]);
      case Opcode.FAIL -> file.branch(GOTO, fail);
      case Opcode.INPUT_START -> file.branch(IFNE, fail, POSITION);
      case Opcode.INPUT_END -> file.branch(IF_ICMPNE, fail, POSITION, LENGTH);
      case Opcode.LINE_START, Opcode.LINE_END -> {
        file.call("isAtAnchor", code[pc], INPUT, POSITION);
        file.branch(IFEQ, fail);
      }
      case Opcode.WORD_BOUNDARY -> {
        file.call("isAtWordBoundary", classAt(pc), INPUT, POSITION);
        file.branch(code[pc + 2] == 0 ? IFEQ : IFNE, fail);
      }
      default -> writeRegisterUse(pc);
    }
  }

  private void writeRegisterUse(int pc) {
    int register = code[pc + 1];
    switch (code[pc]) {
      case Opcode.SAVE, Opcode.RESET_COUNT -> {
        file.call("store", STACK, TOP, REGISTERS, register, code[pc] == Opcode.SAVE ? POSITION : 0);
        file.set(TOP);
      }
      case Opcode.INCREMENT -> {
        file.push(STACK, TOP, REGISTERS, register);
        file.apply(IALOAD, REGISTERS, register);
        file.apply(IADD, 1);
        file.call("store");
        file.set(TOP);
      }
      case Opcode.CLEAR -> onCaptures("clearCaptures", register, code[pc + 2]);
      case Opcode.CHECK_COUNT -> {
        jumpUnless(pc, IF_ICMPGE, code[pc + 2], code[pc + 3]);
        jumpUnless(pc, IF_ICMPNE, code[pc + 4], code[pc + 5]);
      }
      case Opcode.CHECK_PROGRESS -> {
        file.apply(IALOAD, REGISTERS, register);
        file.branch(IF_ICMPNE, labelOf(pc + 4), POSITION);
        if (code[pc + 3] > 0) {
          file.apply(IALOAD, REGISTERS, code[pc + 2]);
          file.branch(IF_ICMPLT, labelOf(pc + 4), code[pc + 3]);
        }
        file.branch(GOTO, fail);
      }
      case Opcode.LOOK_START -> {
        onCaptures("rememberCaptures", code[pc + 2], code[pc + 3]);
        file.apply(IASTORE, REGISTERS, register, TOP);
        file.apply(IASTORE, REGISTERS, register + 1, POSITION);
      }
      case Opcode.LOOK_END -> {
        file.apply(IALOAD, REGISTERS, register);
        file.set(TOP);
        file.apply(IALOAD, REGISTERS, register + 1);
        file.set(POSITION);
        // Lookarounds in a row can each scan the whole input without passing the switch.
        poll();
      }
      case Opcode.BACK_REFERENCE -> {
        file.saveSteps();
        file.call("backReference", STATE, program, pc, INPUT, POSITION);
        file.loadFromState(STEPS, "unchargedSteps");
        input.moveOrFail();
      }
      default -> throw new IllegalStateException("Unknown instruction " + code[pc]);
    }
  }

  private CharacterClass classAt(int pc) {
    return program.classes[code[pc + 1]];
  }

  private void poll() {
    file.call("poll", STATE, STEPS);
    file.set(STEPS);
  }

  private void jump(int pc, int target) {
    if (target > pc) {
      file.branch(GOTO, labelOf(target));
    } else {
      file.set(ADDRESS, entries.indexOf(target));
      file.branch(GOTO, dispatch);
    }
  }

  private void jumpUnless(int pc, int comparison, int count, int target) {
    Label next = new Label();
    file.apply(IALOAD, REGISTERS, code[pc + 1]);
    file.branch(comparison, next, count);
    jump(pc, target);
    file.out.visitLabel(next);
  }

  private void leaveChoice(int target) {
    file.call("push", STACK, TOP, POSITION, entries.indexOf(target));
    file.set(TOP);
  }

  private void onCaptures(String operation, int from, int to) {
    file.apply(IADD, STEPS, to - from);
    file.set(STEPS);
    file.call(operation, STATE, TOP, from, to);
    file.set(TOP);
  }

  private void greedyRun(int pc) {
    input.skip(classAt(pc), code[pc + 2]);
    file.branch(IF_ICMPEQ, labelOf(pc + 5), END, POSITION);
    file.apply(IASTORE, STACK, TOP, POSITION);
    file.add(TOP, 1);
    file.set(POSITION, END);
    leaveChoice(pc + 3);
    jump(pc, pc + 5);
  }

  private void giveBack(int pc) {
    Label last = new Label();
    file.apply(ISUB, STACK, TOP, 1);
    file.apply(IALOAD);
    file.set(LIMIT);
    file.call("giveBack", program, INPUT, LIMIT, POSITION, code[pc + 1]);
    file.set(POSITION);
    file.branch(IF_ICMPLE, last, POSITION, LIMIT);
    leaveChoice(pc);
    jump(pc, pc + 2);
    file.out.visitLabel(last);
    file.add(TOP, -1);
    file.branch(IF_ICMPLT, fail, POSITION, LIMIT);
  }

  private void split(int pc) {
    Label first = new Label();
    Label second = new Label();
    file.callStatic(Preview.class, "bitAt", "(Ljava/lang/String;I)I", INPUT, POSITION);
    file.set(END);
    input.requirePreview(code[pc + 1], second);
    input.requirePreview(code[pc + 3], first);
    leaveChoice(code[pc + 4]);
    file.out.visitLabel(first);
    jump(pc, code[pc + 2]);
    file.out.visitLabel(second);
    input.requirePreview(code[pc + 3], fail);
    jump(pc, code[pc + 4]);
  }
}
