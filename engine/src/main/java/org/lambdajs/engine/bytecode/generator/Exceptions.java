package org.lambdajs.engine.bytecode.generator;

import java.util.Map;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.syntax.ast.Statement;

/** {@code try}, and the other constructs that must act however a region is left. */
final class Exceptions extends Area {
  // How a region was left. Each jump out of it has a number from FIRST_JUMP on.
  private static final int NORMAL = 0;
  private static final int THROWN = 1;
  private static final int FIRST_JUMP = 2;

  /** A scope with {@code using} declarations. */
  record Disposal(ControlFlow.Cleanup region, int outerResources, boolean isAsync) {}

  Exceptions(FunctionGenerator unit) {
    super(unit);
  }

  void generateTry(Statement.Try attempt) {
    unit.statements.resetCompletion();
    Statement.Block finalizer = attempt.finalizer();
    if (finalizer == null) {
      generateCatch(attempt);
      return;
    }
    ControlFlow.Cleanup region = unit.control.beginCleanup();
    generateCatch(attempt);
    int reason = converge(region);
    if (unit.completion == NONE) {
      unit.statements.generate(finalizer);
    } else {
      int saved = registers.allocate();
      code.move(saved, unit.completion);
      unit.statements.resetCompletion();
      unit.statements.generate(finalizer);
      code.move(unit.completion, saved);
    }
    diverge(region, reason);
  }

  private void generateCatch(Statement.Try attempt) {
    int start = code.offset();
    unit.statements.generate(attempt.block());
    Statement.CatchClause handler = attempt.handler();
    if (handler == null) {
      return;
    }
    int end = code.offset();
    if (unit.debug != null) {
      unit.debug.layout.noteCatch(start, end);
    }
    Label done = new Label();
    code.jump(done);
    int exception = registers.allocate();
    code.bindHandler(start, end, exception);
    unit.statements.resetCompletion();
    Scopes.Entered entered = unit.scopes.enter(handler);
    if (handler.parameter() != null) {
      unit.assignments.bind(handler.parameter(), exception, true);
    }
    unit.statements.generate(handler.body());
    unit.scopes.leave(entered);
    code.bind(done);
  }

  /** Ends a region and joins all ways out of it. Returns the register that tells them apart. */
  private int converge(ControlFlow.Cleanup region) {
    unit.control.endCleanup(region);
    int reason = registers.allocate();
    Label joined = new Label();
    code.move(reason, code.constant(NORMAL));
    code.jump(joined);
    int number = FIRST_JUMP;
    for (Label exit : region.exits.values()) {
      code.bind(exit);
      code.move(reason, code.constant(number++));
      code.jump(joined);
    }
    code.bindHandler(region.start, region.end, region.value);
    code.move(reason, code.constant(THROWN));
    code.bind(joined);
    return reason;
  }

  private void diverge(ControlFlow.Cleanup region, int reason) {
    Label done = new Label();
    code.jump(Opcode.JUMP_IF_FALSE, reason, done);
    int number = FIRST_JUMP;
    for (ControlFlow.Target target : region.exits.keySet()) {
      Label other = new Label();
      jumpUnlessSame(reason, number++, other);
      unit.control.resume(region, target);
      code.bind(other);
    }
    code.emit(Opcode.THROW, region.value);
    code.bind(done);
  }

  /** Emits the ways out of a region that close an iterator. Nothing may fall through to here. */
  void closeOnExit(ControlFlow.Cleanup region, int iterator, boolean isAsync) {
    code.bindHandler(region.start, region.end, region.value);
    if (isAsync) {
      int start = code.offset();
      unit.coroutines().closeAsync(iterator);
      int end = code.offset();
      code.emit(Opcode.THROW, region.value);
      code.bindHandler(start, end, registers.allocate());
    } else {
      perform(Operation.CLOSE_ITERATOR_QUIETLY, iterator);
    }
    code.emit(Opcode.THROW, region.value);
    for (Map.Entry<ControlFlow.Target, Label> exit : region.exits.entrySet()) {
      code.bind(exit.getValue());
      if (isAsync) {
        unit.coroutines().closeAsync(iterator);
      } else {
        perform(Operation.CLOSE_ITERATOR, iterator);
      }
      unit.control.resume(region, exit.getKey());
    }
  }

  Disposal beginDisposal(boolean isAsync) {
    int outerResources = unit.control.resources;
    unit.control.resources = compute(Operation.NEW_RESOURCES);
    return new Disposal(unit.control.beginCleanup(), outerResources, isAsync);
  }

  void endDisposal(Disposal disposal) {
    int resources = unit.control.resources;
    unit.control.resources = disposal.outerResources;
    int reason = converge(disposal.region);
    Label noError = new Label();
    jumpUnlessSame(reason, THROWN, noError);
    perform(Operation.ADD_DISPOSAL_ERROR, resources, disposal.region.value);
    code.bind(noError);
    if (disposal.isAsync) {
      disposeAndAwait(resources);
    } else {
      perform(Operation.DISPOSE, resources);
    }
    diverge(disposal.region, reason);
  }

  private void disposeAndAwait(int resources) {
    Label finished = new Label();
    Label next = new Label();
    int head = code.beginLoop();
    int pending = compute(Operation.DISPOSE, resources);
    code.jump(Opcode.JUMP_IF_EMPTY, pending, finished);
    int start = code.offset();
    unit.coroutines().await(pending, pending);
    int end = code.offset();
    code.jump(next);
    code.bindHandler(start, end, pending);
    perform(Operation.ADD_DISPOSAL_ERROR, resources, pending);
    code.bind(next);
    code.endLoop(head);
    code.bind(finished);
  }
}
