package org.lambdajs.engine.bytecode.scope;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.ClassDefinition;
import org.lambdajs.engine.syntax.ast.DeclarationKind;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.ForHead;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.Statement;

/** Opens the scopes of statements, and declares what they declare. */
final class StatementWalker implements Consumer<Node> {
  private final ScopeAnalysis analysis;

  /** The switch case being walked. Its declarations say nothing about the other cases. */
  private Statement.@Nullable SwitchCase clause;

  private @Nullable StaticScope clauseScope;

  /** The statement being walked, if every path to the rest of its function goes through it. */
  private @Nullable Node unconditional;

  StatementWalker(ScopeAnalysis analysis) {
    this.analysis = analysis;
  }

  /** Walks the body of a function. */
  void walkAll(List<Statement> body) {
    Node saved = unconditional;
    for (Statement statement : body) {
      unconditional = statement instanceof Statement.For loop ? loop.init() : statement;
      accept(statement);
    }
    unconditional = saved;
  }

  @Override
  public void accept(Node node) {
    analysis.progress.accept(Integer.BYTES);
    if (node instanceof Expression expression) {
      analysis.expressions.accept(expression);
    } else if (node instanceof Statement.VariableDeclaration declaration) {
      walkVariables(declaration);
    } else if (node instanceof Statement.If conditional) {
      walkIf(conditional);
    } else if (node instanceof Statement.Block block) {
      walkBlock(block);
    } else if (node instanceof Statement.FunctionDeclaration declaration) {
      walkFunction(declaration.function());
    } else if (node instanceof Statement.For loop) {
      walkFor(loop);
    } else if (node instanceof Statement.While || node instanceof Statement.DoWhile) {
      analysis.function().loopDepth++;
      node.forEachChild(this);
      analysis.function().loopDepth--;
    } else if (node instanceof Statement.ForIn loop) {
      walkForEach(loop, loop.head(), loop.object(), loop.body());
    } else if (node instanceof Statement.ForOf loop) {
      walkForEach(loop, loop.head(), loop.iterable(), loop.body());
    } else {
      walkRare(node);
    }
  }

  private void walkRare(Node node) {
    if (node instanceof Statement.Switch choice) {
      walkSwitch(choice);
    } else if (node instanceof Statement.CatchClause handler) {
      walkCatch(handler);
    } else if (node instanceof Statement.ClassDeclaration declaration) {
      ClassDefinition definition = declaration.definition();
      declareLexical(BoundNames.orDefault(definition.name()), Variable.Kind.LET, node);
      analysis.expressions.accept(definition);
    } else if (node instanceof Statement.With with) {
      accept(with.object());
      StaticScope scope = analysis.open(with);
      scope.isWith = true;
      scope.object = scope.declareHidden("with");
      accept(with.body());
      analysis.close();
    } else if (node instanceof Statement.ImportSpecifier specifier) {
      analysis.scope.declare(specifier.local().name(), Variable.Kind.IMPORT).capture();
    } else {
      if (node instanceof Statement.ExportDefaultExpression) {
        declareLexical(ScopeAnalysis.DEFAULT_EXPORT, Variable.Kind.CONST, node);
      }
      node.forEachChild(this);
    }
  }

  private void declareLexical(String name, Variable.Kind kind, Node declaration) {
    Variable variable = analysis.scope.declare(name, kind);
    variable.initializedFrom = declaration.span().end();
    variable.initializedUntil = initializedUntil();
  }

  private int initializedUntil() {
    return clause != null && clauseScope == analysis.scope ? clause.span().end() : Variable.NEVER;
  }

  private void walkVariables(Statement.VariableDeclaration declaration) {
    boolean isUnconditional = declaration == unconditional;
    for (Statement.Declarator declarator : declaration.declarators()) {
      Expression initializer = declarator.initializer();
      // A function cannot run between its creation and the initialisation of its variable.
      boolean isFunction =
          initializer instanceof Expression.FunctionExpression
              && declarator.target() instanceof Expression.Identifier;
      int ready = isFunction ? requireNonNull(initializer).span().start() : declarator.span().end();
      if (declaration.kind() != DeclarationKind.VAR) {
        declareLexicals(declaration.kind(), declarator.target(), ready);
      } else if (initializer == null) {
        hoist(declarator.target(), Variable.NEVER);
      } else {
        hoist(declarator.target(), isUnconditional ? ready : Variable.NEVER);
        boolean repeats = analysis.function().loopDepth > 0;
        analysis.patterns.assign(
            declarator.target(), repeats ? Resolver.Access.WRITE : Resolver.Access.INITIALIZE);
      }
      analysis.expressions.walkIfPresent(initializer);
    }
  }

  private void declareLexicals(DeclarationKind kind, Pattern target, int ready) {
    analysis.scope.disposes |= kind == DeclarationKind.USING || kind == DeclarationKind.AWAIT_USING;
    analysis.scope.disposesAsynchronously |= kind == DeclarationKind.AWAIT_USING;
    Variable.Kind variableKind =
        kind == DeclarationKind.LET ? Variable.Kind.LET : Variable.Kind.CONST;
    analysis.patterns.declare(target, variableKind, ready, initializedUntil());
  }

  private void hoist(Pattern target, int ready) {
    for (Expression.Identifier name : BoundNames.of(target)) {
      Variable variable = Hoisting.declareVar(analysis.function(), name);
      if (variable != null && variable.kind == Variable.Kind.VAR) {
        variable.initializedFrom = Math.min(variable.initializedFrom, ready);
      }
    }
  }

  private void walkFunction(Function node) {
    FunctionScope function = analysis.newFunction(FunctionScope.Form.FUNCTION, node);
    StaticScope scope = analysis.scope;
    Hoisting.declareFunction(scope, BoundNames.orDefault(node.name()), function);
    if (scope != scope.function.body && !scope.strict && !node.isAsync() && !node.isGenerator()) {
      analysis.resolver.addBlockFunction(function);
    }
    analysis.walk(function);
  }

  private void walkIf(Statement.If first) {
    Statement rest = first;
    while (rest instanceof Statement.If conditional) {
      accept(conditional.test());
      accept(conditional.ifTrue());
      rest = conditional.ifFalse();
    }
    if (rest != null) {
      accept(rest);
    }
  }

  private void walkBlock(Statement.Block block) {
    boolean declares = declaresLexically(block.body());
    if (declares) {
      analysis.open(block);
    }
    block.forEachChild(this);
    if (declares) {
      analysis.close();
    }
  }

  private static boolean declaresLexically(List<Statement> statements) {
    for (Statement statement : statements) {
      if (isLexical(statement)
          || statement instanceof Statement.FunctionDeclaration
          || statement instanceof Statement.ClassDeclaration) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLexical(@Nullable Node node) {
    return node instanceof Statement.VariableDeclaration declaration
        && declaration.kind() != DeclarationKind.VAR;
  }

  private void walkFor(Statement.For loop) {
    ForHead init = loop.init();
    if (isLexical(init)) {
      analysis.open(loop);
    }
    if (init != null) {
      accept(init);
    }
    analysis.expressions.walkIfPresent(loop.test());
    analysis.expressions.walkIfPresent(loop.update());
    walkLoopBody(loop.body());
    if (isLexical(init)) {
      analysis.close();
    }
  }

  private void walkLoopBody(Statement body) {
    analysis.function().loopDepth++;
    accept(body);
    analysis.function().loopDepth--;
  }

  /** The head opens the scope of the subject, and the loop that of each turn. */
  private void walkForEach(Statement loop, ForHead head, Expression subject, Statement body) {
    if (!(head instanceof Statement.VariableDeclaration declaration)) {
      analysis.patterns.assign((Pattern) head, Resolver.Access.WRITE);
      accept(subject);
      walkLoopBody(body);
      return;
    }
    Statement.Declarator declarator = declaration.declarators().get(0);
    Pattern target = declarator.target();
    if (declaration.kind() == DeclarationKind.VAR) {
      hoist(target, Variable.NEVER);
      analysis.patterns.assign(target, Resolver.Access.WRITE);
      analysis.expressions.walkIfPresent(declarator.initializer());
      accept(subject);
      walkLoopBody(body);
      return;
    }
    analysis.open(head);
    analysis.patterns.declareNames(target, Variable.Kind.LET, Variable.NEVER, Variable.NEVER);
    accept(subject);
    analysis.close();
    analysis.open(loop);
    declareLexicals(declaration.kind(), target, declarator.span().end());
    walkLoopBody(body);
    analysis.close();
  }

  private void walkSwitch(Statement.Switch choice) {
    accept(choice.discriminant());
    Statement.SwitchCase outerClause = clause;
    StaticScope outerScope = clauseScope;
    clauseScope = analysis.open(choice);
    for (Statement.SwitchCase each : choice.cases()) {
      clause = each;
      each.forEachChild(this);
    }
    analysis.close();
    clause = outerClause;
    clauseScope = outerScope;
  }

  private void walkCatch(Statement.CatchClause handler) {
    analysis.open(handler);
    Pattern parameter = handler.parameter();
    if (parameter != null) {
      Variable.Kind kind =
          parameter instanceof Expression.Identifier ? Variable.Kind.CATCH : Variable.Kind.LET;
      analysis.patterns.declare(parameter, kind, parameter.span().end(), Variable.NEVER);
    }
    accept(handler.body());
    analysis.close();
  }
}
