package org.lambdajs.engine.bytecode.generator;

import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Assembler;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.bytecode.assembly.Registers;
import org.lambdajs.engine.runtime.HitCounts;
import org.lambdajs.engine.syntax.ast.Node;

/** The generator of one part of the grammar. */
abstract class Area {
  static final int NONE = Registers.NONE;

  final FunctionGenerator unit;
  final Assembler code;
  final Registers registers;

  Area(FunctionGenerator unit) {
    this.unit = unit;
    this.code = unit.code;
    this.registers = unit.registers;
  }

  final boolean isStrict() {
    return unit.scopes.current().strict;
  }

  final int strictFlag() {
    return isStrict() ? 1 : 0;
  }

  /** Emits an operation for its effect alone. */
  final void perform(Operation operation, int... sources) {
    int mark = registers.mark();
    code.operation(operation, registers.allocate(), sources);
    registers.release(mark);
  }

  /** Counts that a part of the source runs, if coverage wants to know. */
  final void countHit(Node part) {
    HitCounts counts = unit.source.hitCounts;
    Object counter = counts == null ? null : counts.of(part);
    if (counter != null) {
      perform(Operation.COUNT_HIT, code.constant(counter));
    }
  }

  /** Lets a debugger stop before something that is no statement. */
  final void markStep(Node place) {
    if (unit.debug != null) {
      unit.debug.step(place);
    }
  }

  /** Emits an operation whose result goes to a new register. */
  final int compute(Operation operation, int... sources) {
    int result = registers.allocate();
    code.operation(operation, result, sources);
    return result;
  }

  final void throwTypeError(String message) {
    throwError(Operation.NEW_TYPE_ERROR, message);
  }

  final void throwReferenceError(String message) {
    throwError(Operation.NEW_REFERENCE_ERROR, message);
  }

  private void throwError(Operation maker, String message) {
    int mark = registers.mark();
    code.emit(Opcode.THROW, compute(maker, code.constant(message)));
    registers.release(mark);
  }

  final void jumpUnlessSame(int source, Object constant, Label target) {
    int mark = registers.mark();
    int same = registers.allocate();
    code.emit(Opcode.STRICT_EQUAL, same, source, code.constant(constant));
    code.jump(Opcode.JUMP_IF_FALSE, same, target);
    registers.release(mark);
  }
}
