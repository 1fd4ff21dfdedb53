package org.lambdajs.engine.bytecode.generator;

import java.util.List;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.LogicalOperator;
import org.lambdajs.engine.syntax.ast.UnaryOperator;

/** Expressions that choose a path. */
final class Conditions extends Area {
  Conditions(FunctionGenerator unit) {
    super(unit);
  }

  /** Jumps when the truth of the test is {@code wanted}, and else falls through. */
  void jumpIf(boolean wanted, Expression test, Label target) {
    int mark = registers.mark();
    Object literal = Expressions.literalValue(test);
    if (literal != null) {
      if (Conversions.toBoolean(literal) == wanted) {
        code.jump(target);
      }
    } else if (test instanceof Expression.Unary unary && unary.operator() == UnaryOperator.NOT) {
      jumpIf(!wanted, unary.operand(), target);
    } else if (test instanceof Expression.Logical logical
        && logical.operator() != LogicalOperator.COALESCE) {
      jumpOnLogical(wanted, logical, target);
    } else if (test instanceof Expression.Binary binary) {
      jumpOnBinary(wanted != Operators.isNegated(binary.operator()), binary, target);
    } else {
      code.jump(jumpOn(wanted), unit.expressions.value(test), target);
    }
    registers.release(mark);
  }

  private static Opcode jumpOn(boolean wanted) {
    return wanted ? Opcode.JUMP_IF_TRUE : Opcode.JUMP_IF_FALSE;
  }

  private void jumpOnBinary(boolean wanted, Expression.Binary binary, Label target) {
    if (Operators.opcodeOf(binary.operator()) == Opcode.EQUAL
        && (isNullish(binary.right()) || isNullish(binary.left()))) {
      int other =
          unit.expressions.value(isNullish(binary.right()) ? binary.left() : binary.right());
      code.jump(wanted ? Opcode.JUMP_IF_NULLISH : Opcode.JUMP_IF_NOT_NULLISH, other, target);
    } else {
      int result = registers.allocate();
      unit.operators.binary(binary, result, false);
      code.jump(jumpOn(wanted), result, target);
    }
  }

  private boolean isNullish(Expression expression) {
    Object value =
        expression instanceof Expression.Identifier identifier
            ? unit.variables.fixedValue(identifier)
            : Expressions.literalValue(expression);
    return value instanceof Root;
  }

  private void jumpOnLogical(boolean wanted, Expression.Logical logical, Label target) {
    List<Expression> operands = logical.operandsFromRight();
    boolean decisive = logical.operator() == LogicalOperator.OR;
    Label decided = decisive == wanted ? target : new Label();
    for (int i = operands.size() - 1; i > 0; i--) {
      countHit(operands.get(i));
      jumpIf(decisive, operands.get(i), decided);
    }
    countHit(operands.get(0));
    jumpIf(wanted, operands.get(0), target);
    if (decided != target) {
      code.bind(decided);
    }
  }

  /** The jump that skips the right operand. */
  static Opcode shortCircuitOf(LogicalOperator operator) {
    return operator == LogicalOperator.COALESCE
        ? Opcode.JUMP_IF_NOT_NULLISH
        : jumpOn(operator == LogicalOperator.OR);
  }

  void logical(Expression.Logical logical, int destination) {
    List<Expression> operands = logical.operandsFromRight();
    int result = registers.scratch(destination);
    Label done = new Label();
    for (int i = operands.size() - 1; i > 0; i--) {
      countHit(operands.get(i));
      unit.expressions.into(operands.get(i), result);
      code.jump(shortCircuitOf(logical.operator()), result, done);
    }
    countHit(operands.get(0));
    unit.expressions.into(operands.get(0), result);
    code.bind(done);
    code.move(destination, result);
  }

  void conditional(Expression.Conditional conditional, int destination) {
    Label otherwise = new Label();
    Label done = new Label();
    jumpIf(false, conditional.test(), otherwise);
    countHit(conditional.ifTrue());
    unit.expressions.into(conditional.ifTrue(), destination);
    code.jump(done);
    code.bind(otherwise);
    countHit(conditional.ifFalse());
    unit.expressions.into(conditional.ifFalse(), destination);
    code.bind(done);
  }
}
