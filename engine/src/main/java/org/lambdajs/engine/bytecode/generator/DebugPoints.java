package org.lambdajs.engine.bytecode.generator;

import java.util.Arrays;
import java.util.List;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.DebugPoint;
import org.lambdajs.engine.bytecode.DebugPoint.Kind;
import org.lambdajs.engine.bytecode.FrameLayout;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.bytecode.scope.StaticScope;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.Statement;

/** Emits the points at which a debugger gets control. Other code has no instance of this. */
final class DebugPoints extends Area {
  final FrameLayout layout;

  private int lastOffset = -1;

  DebugPoints(FunctionGenerator unit) {
    super(unit);
    layout = new FrameLayout(unit.function);
  }

  /** Its operands make compiled code that leaves here keep even the parameters that go unused. */
  void entry() {
    int[] received = new int[unit.function.node.parameters().size() + 1];
    Arrays.setAll(received, i -> Bytecode.THIS_REGISTER + i);
    emit(Kind.ENTRY, -1, received);
  }

  /** Loops and declarations have points of their own, and the other compounds need none. */
  void statement(Statement statement) {
    if (statement instanceof Statement.Debugger) {
      before(statement, Kind.DEBUGGER);
    } else if (statement instanceof Statement.Throw) {
      before(statement, Kind.THROW);
    } else if (statement instanceof Statement.ExpressionStatement plain) {
      // A directive does nothing, nor does the function that is made around a CommonJS module.
      if (!(plain.expression() instanceof Expression.StringLiteral
          || plain.expression() instanceof Expression.FunctionExpression)) {
        step(statement);
      }
    } else if (statement instanceof Statement.If
        || statement instanceof Statement.Return
        || statement instanceof Statement.Break
        || statement instanceof Statement.Continue
        || statement instanceof Statement.Switch
        || statement instanceof Statement.With
        || statement instanceof Statement.ClassDeclaration
        || statement instanceof Statement.ExportDefaultExpression) {
      step(statement);
    }
  }

  void step(Node node) {
    before(node, Kind.STATEMENT);
  }

  void turn(Node node) {
    before(node, Kind.LOOP);
  }

  /** A breakpoint names an offset, so a call that starts its statement shares that point. */
  void call(Node call, int offset) {
    if (offset != lastOffset && hasText(call)) {
      emit(Kind.CALL, offset);
    }
  }

  void returning(Node statement, int value) {
    if (hasText(statement)) {
      int end = statement.span().end();
      emit(Kind.RETURN, unit.source.text().startsWith(";", end - 1) ? end - 1 : end, value);
    }
  }

  /** For a body whose last statement does not return. */
  void ending(int value) {
    FunctionScope function = unit.function;
    List<Statement> body = function.node.body();
    int last = function.node.span().end() - 1;
    if (function.form == FunctionScope.Form.FUNCTION
        && hasText(function.node)
        && unit.source.text().startsWith("}", last)) {
      emit(Kind.RETURN, last, value);
    } else if (!body.isEmpty()) {
      returning(body.get(body.size() - 1), value);
    }
  }

  /** Notes where the variables of a scope are, once they have their first state. */
  void entered(StaticScope scope, int object) {
    if (scope.slotCount() > 0) {
      layout.noteRegister(scope, object);
    }
    for (Variable variable : scope.variables()) {
      layout.noteRegister(variable, registers.homeOf(variable));
    }
    layout.noteScope(code.offset(), scope);
  }

  private void before(Node node, Kind kind) {
    if (hasText(node)) {
      emit(kind, node.span().start());
    }
  }

  /** The parser makes up nodes for what TypeScript implies. */
  private static boolean hasText(Node node) {
    return node.span().start() < node.span().end();
  }

  private void emit(Kind kind, int offset, int... sources) {
    lastOffset = offset;
    code.emitWithList(
        Opcode.DEBUG_POINT, sources, code.index(new DebugPoint(kind, offset, layout)));
  }
}
