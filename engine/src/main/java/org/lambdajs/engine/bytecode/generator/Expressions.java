package org.lambdajs.engine.bytecode.generator;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.runtime.operation.RegExpSite;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.LogicalOperator;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.UnaryOperator;

/**
 * The ways to evaluate an expression. A destination that is a variable is written only by the last
 * instruction, so that neither the expression nor a handler can see a partial result in it.
 */
final class Expressions extends Area {
  Expressions(FunctionGenerator unit) {
    super(unit);
  }

  int value(Expression expression) {
    return value(expression, NONE);
  }

  /** Returns a constant, the register of a variable, {@code wish}, or a new register. */
  int value(Expression expression, int wish) {
    if (expression instanceof Expression.Identifier identifier) {
      return unit.variables.read(identifier, wish, false);
    }
    Object literal = literalValue(expression);
    if (literal != null) {
      return code.constant(literal);
    }
    if (expression instanceof Expression.This) {
      return unit.variables.readThis(expression.span().start(), wish);
    }
    if (expression instanceof Expression.Assignment assignment) {
      return unit.assignments.assign(
          assignment.target(), assignment.value(), assignment.position(), wish);
    }
    if (expression instanceof Expression.Update update) {
      return unit.assignments.update(update, update.prefix(), wish);
    }
    if (expression instanceof Expression.CompoundAssignment assignment) {
      return unit.assignments.compound(assignment, wish);
    }
    int destination = registers.orNew(wish);
    int mark = registers.mark();
    generate(expression, destination);
    registers.release(mark);
    return destination;
  }

  void into(Expression expression, int destination) {
    int mark = registers.mark();
    code.move(destination, value(expression, destination));
    registers.release(mark);
  }

  /**
   * As {@link #value}, for a result that is needed after the code up to a source offset has run.
   */
  int operand(Expression expression, int wish, int until) {
    return keep(value(expression, wish), expression.span().end(), until, wish);
  }

  /** Copies a source if it is a variable that a node assigns. */
  int keep(int source, Node node) {
    return keep(source, node.span().start(), node.span().end(), NONE);
  }

  int keep(int source, int from, int until, int wish) {
    Variable variable = registers.ownerOf(source);
    if (variable == null || !variable.isWrittenBetween(from, until)) {
      return source;
    }
    int copy = registers.scratch(wish);
    code.move(copy, source);
    return copy;
  }

  void effect(Expression expression) {
    int mark = registers.mark();
    if (expression instanceof Expression.Update update) {
      unit.assignments.update(update, true, NONE);
    } else if (expression instanceof Expression.Sequence sequence) {
      for (Expression each : sequence.expressions()) {
        effect(each);
      }
    } else if (expression instanceof Expression.Logical logical
        && logical.operator() != LogicalOperator.COALESCE) {
      Label done = new Label();
      countHit(logical.left());
      unit.conditions.jumpIf(logical.operator() == LogicalOperator.OR, logical.left(), done);
      countHit(logical.right());
      effect(logical.right());
      code.bind(done);
    } else {
      value(expression);
    }
    registers.release(mark);
  }

  /** The value of a literal primitive, or null for any other expression. */
  static @Nullable Object literalValue(Expression expression) {
    if (expression instanceof Expression.NumberLiteral number) {
      return Numbers.box(number.value());
    }
    if (expression instanceof Expression.StringLiteral string) {
      return string.value();
    }
    if (expression instanceof Expression.BooleanLiteral truth) {
      return truth.value();
    }
    if (expression instanceof Expression.NullLiteral) {
      return NULL;
    }
    if (expression instanceof Expression.Unary unary
        && unary.operand() instanceof Expression.NumberLiteral number) {
      if (unary.operator() == UnaryOperator.MINUS) {
        return Numbers.box(-number.value());
      }
      if (unary.operator() == UnaryOperator.NOT) {
        return !Numbers.isTruthy(number.value());
      }
      return unary.operator() == UnaryOperator.VOID ? UNDEFINED : null;
    }
    return expression instanceof Expression.BigIntLiteral big ? BigInts.box(big.value()) : null;
  }

  private void generate(Expression expression, int destination) {
    if (Chains.isLink(expression) || expression instanceof Expression.OptionalChain) {
      unit.chains.generate(expression, destination, NONE);
    } else if (expression instanceof Expression.Binary binary) {
      unit.operators.binary(binary, destination);
    } else if (expression instanceof Expression.Logical logical) {
      unit.conditions.logical(logical, destination);
    } else if (expression instanceof Expression.Unary unary) {
      unit.operators.unary(unary, destination);
    } else if (expression instanceof Expression.Conditional conditional) {
      unit.conditions.conditional(conditional, destination);
    } else if (expression instanceof Expression.New creation) {
      unit.invocations.construct(creation, destination);
    } else if (expression instanceof Expression.FunctionExpression
        || expression instanceof Expression.ClassExpression) {
      unit.definitions.define(expression, "", destination);
    } else if (expression instanceof Expression.ObjectLiteral literal) {
      unit.literals().object(literal, destination);
    } else if (expression instanceof Expression.ArrayLiteral literal) {
      unit.literals().array(literal.elements(), destination);
    } else {
      generateRare(expression, destination);
    }
  }

  private void generateRare(Expression expression, int destination) {
    if (expression instanceof Expression.Sequence sequence) {
      int last = sequence.expressions().size() - 1;
      for (int i = 0; i < last; i++) {
        effect(sequence.expressions().get(i));
      }
      into(sequence.expressions().get(last), destination);
    } else if (expression instanceof Expression.Template template) {
      unit.literals().template(template, destination);
    } else if (expression instanceof Expression.RegExpLiteral literal) {
      int site = code.constant(new RegExpSite(literal.pattern(), literal.flags()));
      code.at(literal);
      code.operation(Operation.NEW_REGEXP, destination, site);
    } else if (expression instanceof Expression.Await await) {
      int source = value(await.argument(), registers.spare(destination));
      code.at(await);
      unit.coroutines().await(source, destination);
    } else if (expression instanceof Expression.Yield suspension) {
      unit.coroutines().generateYield(suspension, destination);
    } else if (expression instanceof Expression.LogicalAssignment assignment) {
      unit.assignments.logical(assignment, destination);
    } else if (expression instanceof Expression.SuperCall call) {
      unit.invocations.callSuper(call, destination);
    } else if (expression instanceof Expression.NewTarget) {
      Variable newTarget = requireNonNull(unit.function.thisOwner().newTarget());
      code.move(destination, unit.variables.readUnchecked(newTarget, destination));
    } else if (expression instanceof Expression.PrivateIn test) {
      unit.privateAccess().has(test, destination);
    } else if (expression instanceof Expression.ImportCall call) {
      int specifier = operand(call.specifier(), NONE, call.span().end());
      int options = call.options() == null ? code.undefined() : value(call.options());
      code.at(call).operation(Operation.IMPORT, destination, specifier, options);
    } else if (expression instanceof Expression.ImportMeta) {
      Variable meta = requireNonNull(unit.function.importMeta());
      code.move(destination, unit.variables.readUnchecked(meta, destination));
    } else {
      throw new IllegalStateException("not a value on its own: " + expression.getClass());
    }
  }
}
