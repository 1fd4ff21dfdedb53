package org.lambdajs.engine.regexp;

import static net.bytebuddy.jar.asm.Opcodes.BALOAD;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IADD;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFLT;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPGE;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPNE;
import static net.bytebuddy.jar.asm.Opcodes.ISUB;
import static org.lambdajs.engine.regexp.PatternClass.Local.END;
import static org.lambdajs.engine.regexp.PatternClass.Local.INPUT;
import static org.lambdajs.engine.regexp.PatternClass.Local.LENGTH;
import static org.lambdajs.engine.regexp.PatternClass.Local.LIMIT;
import static org.lambdajs.engine.regexp.PatternClass.Local.POSITION;
import static org.lambdajs.engine.regexp.PatternClass.Local.STEPS;

import java.util.HashMap;
import java.util.Map;
import net.bytebuddy.jar.asm.Label;
import org.lambdajs.engine.regexp.pattern.PatternNode;

/** Writes the JVM instructions that test the input, and move over what matches. */
final class InputReads {
  private final Program program;
  private final PatternClass file;
  private final Label fail;
  private final Map<Object, boolean[]> tables = new HashMap<>();

  InputReads(Program program, PatternClass file, Label fail) {
    this.program = program;
    this.file = file;
    this.fail = fail;
  }

  void moveOrFail() {
    file.set(POSITION);
    file.branch(IFLT, fail, POSITION);
  }

  /** Takes the end of a scan, or its complement for a failure, from the JVM's stack. */
  void finishScan() {
    file.set(END);
    file.call("reach", END);
    countFromPosition();
    file.push(END);
    moveOrFail();
  }

  private void countFromPosition() {
    file.apply(ISUB, POSITION);
    file.apply(IADD, STEPS);
    file.set(STEPS);
  }

  void unit(int unit) {
    file.branch(IF_ICMPGE, fail, POSITION, LENGTH);
    file.callOnInput("charAt", "(I)C", POSITION);
    file.branch(IF_ICMPNE, fail, unit);
    file.add(POSITION, 1);
  }

  void member(CharacterClass members) {
    if (members.readsPairs) {
      file.call("matchAt", members, INPUT, POSITION);
      moveOrFail();
    } else {
      advance(members, POSITION, LENGTH, fail);
    }
  }

  private void advance(
      CharacterClass members, PatternClass.Local index, PatternClass.Local limit, Label otherwise) {
    boolean[] latin1 =
        tables.computeIfAbsent(members, unused -> new boolean[Preview.BEYOND_LATIN1]);
    for (int unit = 0; unit < latin1.length; unit++) {
      latin1[unit] = members.contains(unit);
    }
    file.branch(IF_ICMPGE, otherwise, index, limit);
    file.callOnInput("charAt", "(I)C", index);
    file.call("isMember", latin1, members);
    file.branch(IFEQ, otherwise);
    file.add(index, 1);
  }

  /** Leaves the end of the run in {@code END}, and counts it. */
  void skip(CharacterClass members, int max) {
    if (members.readsPairs) {
      file.call("skip", members, INPUT, POSITION, max);
      file.set(END);
    } else {
      if (max != PatternNode.UNBOUNDED) {
        file.apply(ISUB, LENGTH, POSITION);
        file.callStatic(Math.class, "min", "(II)I", max);
        file.apply(IADD, POSITION);
        file.set(LIMIT);
      }
      Label loop = new Label();
      Label done = new Label();
      file.set(END, POSITION);
      file.out.visitLabel(loop);
      advance(members, END, max == PatternNode.UNBOUNDED ? LENGTH : LIMIT, done);
      file.branch(GOTO, loop);
      file.out.visitLabel(done);
    }
    file.push(END);
    countFromPosition();
  }

  /** Tests the bit in {@code END}. */
  void requirePreview(int preview, Label otherwise) {
    boolean[] bits =
        tables.computeIfAbsent(preview, unused -> new boolean[Preview.END_OF_INPUT + 1]);
    for (int bit = 0; bit < bits.length; bit++) {
      bits[bit] = Preview.test(program.bitmaps, preview, bit);
    }
    file.apply(BALOAD, bits, END);
    file.branch(IFEQ, otherwise);
  }
}
