package org.lambdajs.engine.bytecode.generator;

import java.util.List;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.syntax.ast.DeclarationKind;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.ForHead;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.ast.UnaryOperator;

/** The five kinds of loop. */
final class Loops extends Area {
  Loops(FunctionGenerator unit) {
    super(unit);
  }

  void generate(Statement statement, List<String> names) {
    unit.statements.resetCompletion();
    Label exit = unit.control.beginBreakable(names, true).label;
    if (statement instanceof Statement.For loop) {
      generateFor(loop, names);
    } else if (statement instanceof Statement.While loop) {
      int head = code.beginLoop();
      markTurn(loop.test());
      unit.conditions.jumpIf(false, loop.test(), exit);
      generateBody(loop.body(), names);
      code.endLoop(head);
    } else if (statement instanceof Statement.DoWhile loop) {
      int head = code.beginLoop();
      generateBody(loop.body(), names);
      markTurn(loop.test());
      unit.conditions.jumpIf(false, loop.test(), exit);
      code.endLoop(head);
    } else if (statement instanceof Statement.ForIn loop) {
      generateForIn(loop, names, exit);
    } else {
      generateForOf((Statement.ForOf) statement, names, exit);
    }
    unit.control.endTarget();
  }

  private void markTurn(Node place) {
    if (unit.debug != null) {
      unit.debug.turn(place);
    }
  }

  private void generateBody(Statement body, List<String> names) {
    unit.control.beginContinuable(names);
    unit.statements.generate(body);
    unit.control.endTarget();
  }

  private void generateFor(Statement.For loop, List<String> names) {
    Scopes.Entered entered = unit.scopes.enter(loop);
    boolean renews = false;
    if (loop.init() instanceof Statement.VariableDeclaration declaration) {
      unit.statements.declare(declaration);
      renews = declaration.kind() == DeclarationKind.LET;
    } else if (loop.init() instanceof Expression expression) {
      markStep(expression);
      unit.expressions.effect(expression);
    }
    if (renews) {
      unit.scopes.renew();
    }
    Label finished = new Label();
    int head = code.beginLoop();
    markTurn(loop.test() != null ? loop.test() : loop);
    if (loop.test() != null) {
      unit.conditions.jumpIf(false, loop.test(), finished);
    }
    generateBody(loop.body(), names);
    if (renews) {
      unit.scopes.renew();
    }
    if (loop.update() != null) {
      markStep(loop.update());
      unit.expressions.effect(loop.update());
    }
    code.endLoop(head);
    code.bind(finished);
    unit.scopes.leave(entered);
  }

  /** Evaluates what is iterated, while the loop's own variables are in their dead zone. */
  private int evaluateSubject(ForHead head, Expression subject) {
    markStep(subject);
    int register = registers.allocate();
    Scopes.Entered entered = unit.scopes.enter(head);
    unit.expressions.into(subject, register);
    unit.scopes.leave(entered);
    code.at(subject);
    return register;
  }

  private void generateForIn(Statement.ForIn loop, List<String> names, Label exit) {
    if (loop.head() instanceof Statement.VariableDeclaration declaration
        && declaration.kind() == DeclarationKind.VAR) {
      unit.statements.declare(declaration);
    }
    Expression subject = loop.object();
    Operation start = Operation.ENUMERATE;
    if (subject instanceof Expression.Unary items && items.operator().marksLoopSubject()) {
      subject = items.operand();
      start =
          items.operator() == UnaryOperator.VALUES_OF ? Operation.LIST_VALUES : Operation.LIST_KEYS;
    }
    int keys = evaluateSubject(loop.head(), subject);
    code.operation(start, keys, keys);
    int head = code.beginLoop();
    markTurn(loop.head());
    int key =
        compute(start == Operation.ENUMERATE ? Operation.NEXT_KEY : Operation.NEXT_LISTED, keys);
    code.jump(Opcode.JUMP_IF_EMPTY, key, exit);
    generateTurn(loop, loop.head(), key, loop.body(), names);
    code.endLoop(head);
  }

  private void generateForOf(Statement.ForOf loop, List<String> names, Label exit) {
    int iterator = evaluateSubject(loop.head(), loop.iterable());
    int value = registers.allocate();
    int head;
    if (loop.isAwait()) {
      code.operation(Operation.GET_ASYNC_ITERATOR, iterator, iterator);
      head = code.beginLoop();
      markTurn(loop.head());
      unit.coroutines().stepAsync(iterator, value, exit);
    } else {
      code.emit(Opcode.GET_ITERATOR, iterator, iterator);
      head = code.beginLoop();
      markTurn(loop.head());
      code.emit(Opcode.ITERATOR_STEP, value, iterator);
      code.jump(Opcode.JUMP_IF_EMPTY, value, exit);
    }
    ControlFlow.Cleanup region = unit.control.beginCleanup();
    generateTurn(loop, loop.head(), value, loop.body(), names);
    unit.control.endCleanup(region);
    code.endLoop(head);
    code.at(loop.iterable());
    unit.exceptions().closeOnExit(region, iterator, loop.isAwait());
  }

  private void generateTurn(
      Statement loop, ForHead head, int value, Statement body, List<String> names) {
    Scopes.Entered entered = unit.scopes.enter(loop);
    if (head instanceof Statement.VariableDeclaration declaration) {
      unit.statements.addResource(declaration.kind(), value);
      Pattern target = declaration.declarators().get(0).target();
      unit.assignments.bind(target, value, declaration.kind() != DeclarationKind.VAR);
    } else {
      unit.assignments.bind((Pattern) head, value, false);
    }
    generateBody(body, names);
    unit.scopes.leave(entered);
  }
}
