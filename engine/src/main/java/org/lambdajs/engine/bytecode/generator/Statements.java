package org.lambdajs.engine.bytecode.generator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.bytecode.scope.BoundNames;
import org.lambdajs.engine.bytecode.scope.ScopeAnalysis;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.syntax.ast.DeclarationKind;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.Statement;

/** Statements other than loops and {@code try}. */
final class Statements extends Area {
  Statements(FunctionGenerator unit) {
    super(unit);
  }

  void generateAll(List<Statement> statements) {
    for (Statement statement : statements) {
      generate(statement);
    }
  }

  void generate(Statement statement) {
    int mark = registers.mark();
    code.at(statement);
    countHit(statement);
    if (unit.debug != null) {
      unit.debug.statement(statement);
    }

    if (statement instanceof Statement.ExpressionStatement plain) {
      if (unit.completion == NONE) {
        unit.expressions.effect(plain.expression());
      } else {
        unit.expressions.into(plain.expression(), unit.completion);
      }
    } else if (statement instanceof Statement.VariableDeclaration declaration) {
      declare(declaration);
    } else if (statement instanceof Statement.If conditional) {
      generateIf(conditional);
    } else if (statement instanceof Statement.Block block) {
      Scopes.Entered entered = unit.scopes.enter(block);
      generateAll(block.body());
      unit.scopes.leave(entered);
    } else if (statement instanceof Statement.Return exit) {
      generateReturn(exit);
    } else if (statement instanceof Statement.Break || statement instanceof Statement.Continue) {
      code.jump(destinationOf(statement));
    } else if (statement instanceof Statement.Throw exit) {
      int value = unit.expressions.value(exit.argument());
      code.at(exit).emit(Opcode.THROW, value);
    } else if (isLoop(statement)) {
      unit.loops().generate(statement, List.of());
    } else {
      generateRare(statement);
    }
    registers.release(mark);
  }

  private void generateRare(Statement statement) {
    if (statement instanceof Statement.FunctionDeclaration declaration) {
      if (unit.function.nested(declaration.function()).hoistsOutOfBlock()) {
        Expression.Identifier name = requireNonNull(declaration.function().name());
        unit.variables.assignHoisted(name.name(), unit.expressions.value(name));
      }
    } else if (statement instanceof Statement.Switch choice) {
      generateSwitch(choice);
    } else if (statement instanceof Statement.Try attempt) {
      unit.exceptions().generateTry(attempt);
    } else if (statement instanceof Statement.ClassDeclaration declaration) {
      String name = BoundNames.orDefault(declaration.definition().name());
      int type = registers.allocate();
      unit.classes().define(declaration.definition(), Definitions.nameOfVariable(name), NONE, type);
      unit.variables.initialize(name, type);
    } else if (statement instanceof Statement.Labelled labelled) {
      generateLabelled(labelled);
    } else if (statement instanceof Statement.With with) {
      generateWith(with);
    } else if (statement instanceof Statement.ExportDeclaration export) {
      generate(export.declaration());
    } else if (statement instanceof Statement.ExportDefaultDeclaration export) {
      generate(export.declaration());
    } else if (statement instanceof Statement.ExportDefaultExpression export) {
      int value = unit.definitions.named(export.expression(), "default", NONE);
      unit.variables.initialize(ScopeAnalysis.DEFAULT_EXPORT, value);
    }
  }

  private static boolean isLoop(Statement statement) {
    return statement instanceof Statement.For
        || statement instanceof Statement.While
        || statement instanceof Statement.ForOf
        || statement instanceof Statement.ForIn
        || statement instanceof Statement.DoWhile;
  }

  /** Most compound statements complete with undefined unless something inside gives a value. */
  void resetCompletion() {
    if (unit.completion != NONE) {
      code.move(unit.completion, code.undefined());
    }
  }

  void declare(Statement.VariableDeclaration declaration) {
    for (Statement.Declarator declarator : declaration.declarators()) {
      int mark = registers.mark();
      Pattern target = declarator.target();
      Expression initializer = declarator.initializer();
      if (unit.debug != null
          && (initializer != null || declaration.kind() != DeclarationKind.VAR)) {
        unit.debug.step(declarator == declaration.declarators().get(0) ? declaration : declarator);
      }
      if (declaration.kind() == DeclarationKind.VAR) {
        if (initializer != null) {
          unit.assignments.assign(target, initializer, target.span().start(), NONE);
        }
      } else if (initializer == null) {
        unit.assignments.bind(target, code.undefined(), true);
      } else if (target instanceof Expression.Identifier name) {
        declareName(declaration.kind(), name.name(), initializer);
      } else {
        int value = unit.expressions.value(initializer);
        unit.assignments.bind(target, unit.expressions.keep(value, target), true);
      }
      registers.release(mark);
    }
  }

  private void declareName(DeclarationKind kind, String name, Expression initializer) {
    Variable variable = unit.variables.lookUp(name);
    int home = variable == null || variable.isUsedEarly() ? NONE : registers.homeOf(variable);
    if (home != NONE) {
      registers.lend(home);
    }
    int value = unit.definitions.named(initializer, name, home);
    if (variable != null && home != NONE) {
      registers.assign(variable, home);
    }
    addResource(kind, value);
    unit.variables.initialize(name, value);
  }

  void addResource(DeclarationKind kind, int value) {
    if (kind == DeclarationKind.USING || kind == DeclarationKind.AWAIT_USING) {
      int isAsync = code.constant(kind == DeclarationKind.AWAIT_USING);
      perform(Operation.ADD_RESOURCE, unit.control.resources, value, isAsync);
    }
  }

  private Label destinationOf(Statement jump) {
    return unit.control.labelFor(
        jump instanceof Statement.Break exit
            ? unit.control.find(exit.label(), false)
            : unit.control.find(((Statement.Continue) jump).label(), true));
  }

  private void generateIf(Statement.If first) {
    resetCompletion();
    Label done = new Label();
    Statement rest = first;
    while (rest instanceof Statement.If conditional) {
      if (unit.debug != null && conditional != first) {
        unit.debug.step(conditional);
      }
      Statement ifTrue = conditional.ifTrue();
      rest = conditional.ifFalse();
      if ((ifTrue instanceof Statement.Break || ifTrue instanceof Statement.Continue)
          && unit.source.hitCounts == null
          && unit.debug == null) {
        unit.conditions.jumpIf(true, conditional.test(), destinationOf(ifTrue));
        continue;
      }
      Label otherwise = new Label();
      unit.conditions.jumpIf(false, conditional.test(), otherwise);
      generate(ifTrue);
      if (rest != null || unit.source.hitCounts != null) {
        code.jump(done);
      }
      code.bind(otherwise);
      if (rest == null || rest instanceof Statement.If) {
        countHit(rest == null ? conditional.test() : rest);
      }
    }
    if (rest != null) {
      generate(rest);
    }
    code.bind(done);
  }

  private void generateReturn(Statement.Return exit) {
    Expression argument = exit.argument();
    int value = argument == null ? code.undefined() : unit.expressions.value(argument);
    if (argument != null && unit.function.node.isAsync() && unit.function.node.isGenerator()) {
      int awaited = registers.allocate();
      unit.coroutines().await(value, awaited);
      value = awaited;
    }
    if (unit.debug != null) {
      unit.debug.returning(exit, value);
    }
    unit.control.returnValue(value);
  }

  private void generateLabelled(Statement.Labelled first) {
    List<String> names = new ArrayList<>();
    Statement body = first;
    while (body instanceof Statement.Labelled labelled) {
      names.add(labelled.label());
      body = labelled.body();
    }
    if (isLoop(body)) {
      unit.loops().generate(body, names);
    } else {
      unit.control.beginBreakable(names, false);
      generate(body);
      unit.control.endTarget();
    }
  }

  private void generateSwitch(Statement.Switch choice) {
    int lastTestEnd = 0;
    for (Statement.SwitchCase clause : choice.cases()) {
      lastTestEnd = clause.test() == null ? lastTestEnd : clause.test().span().end();
    }
    int subject = unit.expressions.operand(choice.discriminant(), NONE, lastTestEnd);
    resetCompletion();
    Scopes.Entered entered = unit.scopes.enter(choice);
    Label fallback = unit.control.beginBreakable(List.of(), true).label;
    List<Label> labels = new ArrayList<>();
    for (Statement.SwitchCase clause : choice.cases()) {
      Label label = new Label();
      labels.add(label);
      Expression test = clause.test();
      if (test == null) {
        fallback = label;
      } else {
        int mark = registers.mark();
        int same = registers.allocate();
        code.emit(Opcode.STRICT_EQUAL, same, subject, unit.expressions.value(test, same));
        code.jump(Opcode.JUMP_IF_TRUE, same, label);
        registers.release(mark);
      }
    }
    code.jump(fallback);
    for (int i = 0; i < labels.size(); i++) {
      code.bind(labels.get(i));
      countHit(choice.cases().get(i));
      generateAll(choice.cases().get(i).body());
    }
    unit.control.endTarget();
    unit.scopes.leave(entered);
  }

  private void generateWith(Statement.With with) {
    int value = unit.expressions.value(with.object());
    code.at(with);
    int object = compute(Operation.TO_OBJECT, value);
    resetCompletion();
    Scopes.Entered entered = unit.scopes.enter(with);
    unit.variables.initialize(requireNonNull(unit.scopes.current().object()), object);
    generate(with.body());
    unit.scopes.leave(entered);
  }
}
