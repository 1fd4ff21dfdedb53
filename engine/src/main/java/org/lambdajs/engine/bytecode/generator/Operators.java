package org.lambdajs.engine.bytecode.generator;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.syntax.ast.BinaryOperator;
import org.lambdajs.engine.syntax.ast.Expression;

/** Unary and binary operators. */
final class Operators extends Area {
  Operators(FunctionGenerator unit) {
    super(unit);
  }

  void binary(Expression.Binary outermost, int destination) {
    binary(outermost, destination, true);
  }

  /** Unless {@code negates}, an outermost {@code !=} or {@code !==} gives the opposite result. */
  void binary(Expression.Binary outermost, int destination, boolean negates) {
    List<Expression.Binary> spine = new ArrayList<>();
    Expression leftmost = outermost;
    while (leftmost instanceof Expression.Binary binary) {
      spine.add(binary);
      leftmost = binary.left();
    }
    int partial = spine.size() > 1 ? registers.scratch(destination) : registers.spare(destination);
    int mark = registers.mark();
    int firstEnd = spine.get(spine.size() - 1).span().end();
    int left = unit.expressions.operand(leftmost, partial, firstEnd);
    for (int i = spine.size() - 1; i >= 0; i--) {
      Expression.Binary binary = spine.get(i);
      int right = unit.expressions.value(binary.right(), left == partial ? NONE : partial);
      int result = i == 0 ? destination : partial;
      code.at(binary.position()).emit(opcodeOf(binary.operator()), result, left, right);
      if (isNegated(binary.operator()) && (negates || i > 0)) {
        code.emit(Opcode.NOT, result, result);
      }
      left = result;
      registers.release(mark);
    }
  }

  static boolean isNegated(BinaryOperator operator) {
    return operator == BinaryOperator.NOT_EQUAL || operator == BinaryOperator.STRICT_NOT_EQUAL;
  }

  static Opcode opcodeOf(BinaryOperator operator) {
    return switch (operator) {
      case ADD -> Opcode.ADD;
      case SUBTRACT -> Opcode.SUBTRACT;
      case MULTIPLY -> Opcode.MULTIPLY;
      case DIVIDE -> Opcode.DIVIDE;
      case REMAINDER -> Opcode.REMAINDER;
      case EXPONENT -> Opcode.POWER;
      case SHIFT_LEFT -> Opcode.SHIFT_LEFT;
      case SHIFT_RIGHT -> Opcode.SHIFT_RIGHT;
      case SHIFT_RIGHT_UNSIGNED -> Opcode.SHIFT_RIGHT_UNSIGNED;
      case BIT_AND -> Opcode.BIT_AND;
      case BIT_OR -> Opcode.BIT_OR;
      case BIT_XOR -> Opcode.BIT_XOR;
      case EQUAL, NOT_EQUAL -> Opcode.EQUAL;
      case STRICT_EQUAL, STRICT_NOT_EQUAL -> Opcode.STRICT_EQUAL;
      case LESS -> Opcode.LESS;
      case LESS_EQUAL -> Opcode.LESS_OR_EQUAL;
      case GREATER -> Opcode.GREATER;
      case GREATER_EQUAL -> Opcode.GREATER_OR_EQUAL;
      case IN -> Opcode.IN;
      case INSTANCEOF -> Opcode.INSTANCEOF;
    };
  }

  void unary(Expression.Unary unary, int destination) {
    switch (unary.operator()) {
      case PLUS -> apply(Opcode.TO_NUMBER, unary, destination);
      case MINUS -> apply(Opcode.NEGATE, unary, destination);
      case NOT -> apply(Opcode.NOT, unary, destination);
      case BIT_NOT -> apply(Opcode.BIT_NOT, unary, destination);
      case TYPEOF -> {
        unit.chains.noteProbe(unary.operand());
        apply(Opcode.TYPEOF, unary, destination);
      }
      case VOID -> {
        unit.expressions.effect(unary.operand());
        code.move(destination, code.undefined());
      }
      case DELETE -> delete(unary.operand(), destination);
      case KEYS_OF, VALUES_OF -> throw new IllegalStateException("only a loop has this operator");
    }
  }

  private void apply(Opcode opcode, Expression.Unary unary, int destination) {
    int wish = registers.spare(destination);
    int operand =
        unary.operand() instanceof Expression.Identifier identifier
            ? unit.variables.read(identifier, wish, opcode == Opcode.TYPEOF)
            : unit.expressions.value(unary.operand(), wish);
    code.at(unary).emit(opcode, destination, operand);
  }

  private void delete(Expression operand, int destination) {
    if (operand instanceof Expression.Identifier identifier) {
      unit.variables.delete(identifier, destination);
    } else if (!unit.chains.delete(operand, destination)) {
      unit.expressions.effect(operand);
      code.move(destination, code.constant(true));
    }
  }
}
