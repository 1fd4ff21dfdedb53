package org.lambdajs.engine.bytecode.generator;

import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Pattern;

/** The assignment and update operators. Each returns the source that has its result. */
final class Assignments extends Area {
  Assignments(FunctionGenerator unit) {
    super(unit);
  }

  int assign(Pattern target, Expression value, int position, int wish) {
    if (Patterns.destructures(target)) {
      int source = unit.expressions.value(value, registers.spare(wish));
      int kept = unit.expressions.keep(source, target);
      unit.patterns().destructure(target, kept, false);
      return kept;
    }
    Expression reference = Places.expressionOf(target);
    int variable = writableRegister(reference);
    if (variable != NONE) {
      int mark = registers.mark();
      code.move(variable, unit.definitions.namedAfter(value, target, variable));
      registers.release(mark);
      return variable;
    }
    Places.Place place = unit.places.evaluate(reference, value.span().end());
    int existed = mayCreateOwnTarget(place, value) ? probe(reference) : NONE;
    int source = unit.definitions.namedAfter(value, target, registers.spare(wish));
    code.at(position);
    if (existed != NONE) {
      Label resolved = new Label();
      code.jump(Opcode.JUMP_IF_TRUE, existed, resolved);
      throwReferenceError(((Expression.Identifier) reference).name() + " is not defined");
      code.bind(resolved);
    }
    unit.places.store(place, source);
    return source;
  }

  /** Strict code may not assign to a global that did not exist before the value was evaluated. */
  private boolean mayCreateOwnTarget(Places.Place place, Expression value) {
    return isStrict()
        && place.object() == NONE
        && place.target() instanceof Expression.Identifier name
        && unit.variables.lookUp(name.name()) == null
        && !unit.function.isDeclaredGlobally(name.name())
        && !(value instanceof Expression.Identifier)
        && Expressions.literalValue(value) == null;
  }

  private int probe(Expression global) {
    return compute(Operation.HAS_GLOBAL, code.constant(((Expression.Identifier) global).name()));
  }

  /** Gives a value that is already evaluated to a declared name, a target or a pattern. */
  void bind(Pattern target, int source, boolean initializes) {
    int mark = registers.mark();
    if (Patterns.destructures(target)) {
      unit.patterns().destructure(target, source, initializes);
    } else if (initializes) {
      unit.variables.initialize(((Expression.Identifier) target).name(), source);
    } else {
      Places.Place place = unit.places.evaluate(Places.expressionOf(target), target.span().end());
      code.at(target);
      unit.places.store(place, source);
    }
    registers.release(mark);
  }

  private int writableRegister(Expression reference) {
    return reference instanceof Expression.Identifier identifier
        ? unit.variables.writableRegister(identifier)
        : NONE;
  }

  int compound(Expression.CompoundAssignment assignment, int wish) {
    Expression target = assignment.target();
    int end = assignment.span().end();
    int variable = writableRegister(target);
    int result = variable != NONE ? variable : registers.scratch(wish);
    int mark = registers.mark();
    Places.Place place = unit.places.evaluateForUpdate(target, end);
    int old = unit.places.load(place, registers.spare(result));
    int left = unit.expressions.keep(old, target.span().end(), end, NONE);
    int right = unit.expressions.value(assignment.value());
    code.at(assignment.position());
    code.emit(Operators.opcodeOf(assignment.operator()), result, left, right);
    unit.places.store(place, result);
    registers.release(mark);
    return result;
  }

  int update(Expression.Update update, boolean givesNewValue, int wish) {
    int variable = writableRegister(update.target());
    int result = variable != NONE && givesNewValue ? variable : registers.scratch(wish);
    int mark = registers.mark();
    Places.Place place = unit.places.evaluateForUpdate(update.target(), update.span().end());
    int old = unit.places.load(place, registers.spare(result));
    int changed = givesNewValue ? result : registers.orNew(variable);
    code.at(update);
    if (!givesNewValue) {
      code.emit(Opcode.TO_NUMERIC, result, old);
      old = result;
    }
    code.emit(update.increment() ? Opcode.INCREMENT : Opcode.DECREMENT, changed, old);
    unit.places.store(place, changed);
    registers.release(mark);
    return result;
  }

  void logical(Expression.LogicalAssignment assignment, int destination) {
    int result = registers.scratch(destination);
    Expression target = Places.expressionOf(assignment.target());
    Places.Place place = unit.places.evaluateForUpdate(target, assignment.span().end());
    code.move(result, unit.places.load(place, result));
    Label done = new Label();
    code.jump(Conditions.shortCircuitOf(assignment.operator()), result, done);
    code.move(result, unit.definitions.namedAfter(assignment.value(), assignment.target(), result));
    code.at(assignment.position());
    unit.places.store(place, result);
    code.bind(done);
    code.move(destination, result);
  }
}
