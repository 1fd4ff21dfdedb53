package org.lambdajs.engine.bytecode.generator;

import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.runtime.function.Coroutine;
import org.lambdajs.engine.syntax.ast.Expression;

/** Generators, async functions, and the expressions that suspend them. */
final class Coroutines extends Area {
  Coroutines(FunctionGenerator unit) {
    super(unit);
  }

  private boolean isAsync() {
    return unit.function.node.isAsync();
  }

  void startGenerator() {
    int mark = registers.mark();
    int generator = registers.orNew(unit.driver);
    code.emit(Opcode.CURRENT_COROUTINE, generator);
    code.operation(
        isAsync() ? Operation.NEW_ASYNC_GENERATOR : Operation.NEW_GENERATOR, generator, generator);
    code.emit(Opcode.SUSPEND, generator);
    registers.release(mark);
  }

  /** Returns what {@link #endAsync} needs. */
  int beginAsync() {
    code.emit(Opcode.CURRENT_COROUTINE, unit.driver);
    code.operation(Operation.NEW_ASYNC_FUNCTION, unit.driver, unit.driver);
    return code.offset();
  }

  void endAsync(int start) {
    int exception = registers.allocate();
    code.bindHandler(start, code.offset(), exception);
    code.emit(Opcode.RETURN, compute(Operation.REJECT_ASYNC, unit.driver, exception));
  }

  void await(int source, int destination) {
    int mark = registers.mark();
    int value = registers.scratch(destination);
    int mode = registers.allocate();
    code.operation(Operation.AWAIT, value, unit.driver, source);
    suspend(value, value, mode);
    Label fulfilled = new Label();
    code.jump(Opcode.JUMP_IF_FALSE, mode, fulfilled);
    code.emit(Opcode.THROW, value);
    code.bind(fulfilled);
    code.move(destination, value);
    registers.release(mark);
  }

  /** The mode of an ordinary resumption is zero, so it is the one that counts as false. */
  private void suspend(int source, int value, int mode) {
    code.emit(Opcode.SUSPEND, source);
    code.emit(Opcode.RESUMED_VALUE, value);
    code.emit(Opcode.RESUMED_MODE, mode);
  }

  void generateYield(Expression.Yield expression, int destination) {
    int value = registers.scratch(destination);
    int mode = registers.allocate();
    Expression argument = expression.argument();
    int source = argument == null ? code.undefined() : unit.expressions.value(argument, value);
    code.at(expression);
    if (expression.delegate()) {
      delegate(source, value, mode);
    } else {
      if (isAsync()) {
        await(source, value);
        source = value;
      }
      suspend(source, value, mode);
      Label next = new Label();
      Label returns = new Label();
      code.jump(Opcode.JUMP_IF_FALSE, mode, next);
      jumpUnlessSame(mode, Coroutine.THROW, returns);
      code.emit(Opcode.THROW, value);
      code.bind(returns);
      returnAwaited(value);
      code.bind(next);
    }
    code.move(destination, value);
  }

  private void returnAwaited(int value) {
    if (isAsync()) {
      await(value, value);
    }
    unit.control.returnValue(value);
  }

  /** {@code yield*}, which leaves its result in {@code value}. */
  private void delegate(int iterable, int value, int mode) {
    int iterator =
        compute(isAsync() ? Operation.GET_ASYNC_ITERATOR : Operation.GET_ITERATOR_OBJECT, iterable);
    code.move(value, code.undefined());
    code.move(mode, code.constant(Coroutine.NEXT));
    Label noMethod = new Label();
    Label finished = new Label();
    int head = code.beginLoop();
    int result = compute(Operation.RESUME_ITERATOR, iterator, mode, value);
    code.jump(Opcode.JUMP_IF_EMPTY, result, noMethod);
    if (isAsync()) {
      await(result, result);
    }
    jumpIfDone(result, finished);
    if (isAsync()) {
      code.emit(Opcode.GET_PROPERTY, result, result, code.index("value"));
      suspend(result, value, mode);
      awaitReturnedValue(value, mode);
    } else {
      code.operation(Operation.DELEGATED_RESULT, result, result);
      suspend(result, value, mode);
    }
    code.endLoop(head);

    code.bind(noMethod);
    Label noThrowMethod = new Label();
    jumpUnlessSame(mode, Coroutine.RETURN, noThrowMethod);
    returnAwaited(value);
    code.bind(noThrowMethod);
    if (isAsync()) {
      closeAsync(iterator);
    } else {
      perform(Operation.CLOSE_ITERATOR, iterator);
    }
    throwTypeError("The iterator does not provide a 'throw' method");

    code.bind(finished);
    code.emit(Opcode.GET_PROPERTY, value, result, code.index("value"));
    Label goesOn = new Label();
    jumpUnlessSame(mode, Coroutine.RETURN, goesOn);
    unit.control.returnValue(value);
    code.bind(goesOn);
  }

  /** #sec-asyncgeneratorunwrapyieldresumption */
  private void awaitReturnedValue(int value, int mode) {
    Label done = new Label();
    jumpUnlessSame(mode, Coroutine.RETURN, done);
    int start = code.offset();
    await(value, value);
    int end = code.offset();
    code.jump(done);
    code.bindHandler(start, end, value);
    code.move(mode, code.constant(Coroutine.THROW));
    code.bind(done);
  }

  private void jumpIfDone(int result, Label finished) {
    int mark = registers.mark();
    int done = compute(Operation.REQUIRE_ITERATOR_RESULT, result);
    code.emit(Opcode.GET_PROPERTY, done, result, code.index("done"));
    code.jump(Opcode.JUMP_IF_TRUE, done, finished);
    registers.release(mark);
  }

  void stepAsync(int iterator, int value, Label finished) {
    code.operation(Operation.CALL_NEXT, value, iterator);
    await(value, value);
    jumpIfDone(value, finished);
    code.emit(Opcode.GET_PROPERTY, value, value, code.index("value"));
  }

  /** #sec-asynciteratorclose */
  void closeAsync(int iterator) {
    int mark = registers.mark();
    Label done = new Label();
    int result = compute(Operation.CALL_RETURN, iterator);
    code.jump(Opcode.JUMP_IF_EMPTY, result, done);
    await(result, result);
    perform(Operation.REQUIRE_ITERATOR_RESULT, result);
    code.bind(done);
    registers.release(mark);
  }
}
