package org.lambdajs.engine.syntax.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A statement or a declaration. Imports and exports occur only at the top level of a module. */
public sealed interface Statement extends Node {
  /** Also a directive, such as {@code "use strict"}. */
  record ExpressionStatement(Span span, Expression expression) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(expression);
    }
  }

  record VariableDeclaration(Span span, DeclarationKind kind, List<Declarator> declarators)
      implements Statement, ForHead {
    @Override
    public void forEachChild(Consumer<Node> action) {
      for (Node child : declarators) {
        action.accept(child);
      }
    }
  }

  record Declarator(Span span, Pattern target, @Nullable Expression initializer) implements Node {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(target);
      if (initializer != null) {
        action.accept(initializer);
      }
    }
  }

  /**
   * One that is a branch of an {@code if} comes in a {@link Block} of its own; one with a label
   * comes without the label.
   */
  record FunctionDeclaration(Span span, Function function) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(function);
    }
  }

  record ClassDeclaration(Span span, ClassDefinition definition) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(definition);
    }
  }

  record Block(Span span, List<Statement> body) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      for (Node child : body) {
        action.accept(child);
      }
    }
  }

  record Empty(Span span) implements Statement {}

  record Debugger(Span span) implements Statement {}

  record If(Span span, Expression test, Statement ifTrue, @Nullable Statement ifFalse)
      implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(test);
      action.accept(ifTrue);
      if (ifFalse != null) {
        action.accept(ifFalse);
      }
    }
  }

  record While(Span span, Expression test, Statement body) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(test);
      action.accept(body);
    }
  }

  record DoWhile(Span span, Statement body, Expression test) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(body);
      action.accept(test);
    }
  }

  /** {@code init} is a {@link VariableDeclaration} or an {@link Expression}. */
  record For(
      Span span,
      @Nullable ForHead init,
      @Nullable Expression test,
      @Nullable Expression update,
      Statement body)
      implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      if (init != null) {
        action.accept(init);
      }
      if (test != null) {
        action.accept(test);
      }
      if (update != null) {
        action.accept(update);
      }
      action.accept(body);
    }
  }

  /**
   * {@code head} is a {@link Pattern} or a declaration of one; only a sloppy {@code var} of a name
   * may have an initializer.
   */
  record ForIn(Span span, ForHead head, Expression object, Statement body) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(head);
      action.accept(object);
      action.accept(body);
    }
  }

  /** {@code head} is a {@link Pattern} or a declaration of one. */
  record ForOf(Span span, boolean isAwait, ForHead head, Expression iterable, Statement body)
      implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(head);
      action.accept(iterable);
      action.accept(body);
    }
  }

  record Break(Span span, @Nullable String label) implements Statement {}

  record Continue(Span span, @Nullable String label) implements Statement {}

  record Return(Span span, @Nullable Expression argument) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      if (argument != null) {
        action.accept(argument);
      }
    }
  }

  record Throw(Span span, Expression argument) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(argument);
    }
  }

  record Try(Span span, Block block, @Nullable CatchClause handler, @Nullable Block finalizer)
      implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(block);
      if (handler != null) {
        action.accept(handler);
      }
      if (finalizer != null) {
        action.accept(finalizer);
      }
    }
  }

  record CatchClause(Span span, @Nullable Pattern parameter, Block body) implements Node {
    @Override
    public void forEachChild(Consumer<Node> action) {
      if (parameter != null) {
        action.accept(parameter);
      }
      action.accept(body);
    }
  }

  record Switch(Span span, Expression discriminant, List<SwitchCase> cases) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(discriminant);
      for (Node child : cases) {
        action.accept(child);
      }
    }
  }

  /** The test of {@code default} is null. */
  record SwitchCase(Span span, @Nullable Expression test, List<Statement> body) implements Node {
    @Override
    public void forEachChild(Consumer<Node> action) {
      if (test != null) {
        action.accept(test);
      }
      for (Node child : body) {
        action.accept(child);
      }
    }
  }

  record Labelled(Span span, String label, Statement body) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(body);
    }
  }

  record With(Span span, Expression object, Statement body) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(object);
      action.accept(body);
    }
  }

  record Import(Span span, ModuleRequest request, List<ImportSpecifier> specifiers)
      implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      for (Node child : specifiers) {
        action.accept(child);
      }
    }
  }

  /** {@code imported} is "default" for a default import, and null for {@code * as local}. */
  record ImportSpecifier(Span span, @Nullable String imported, Expression.Identifier local)
      implements Node {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(local);
    }
  }

  /** {@code export} before a variable, function or class declaration. */
  record ExportDeclaration(Span span, Statement declaration) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(declaration);
    }
  }

  /** {@code export default} before a function or class declaration, which may have no name. */
  record ExportDefaultDeclaration(Span span, Statement declaration) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(declaration);
    }
  }

  record ExportDefaultExpression(Span span, Expression expression) implements Statement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(expression);
    }
  }

  /** {@code export {a as b}}, from another module if there is a request. */
  record ExportNamed(Span span, List<ExportSpecifier> specifiers, @Nullable ModuleRequest request)
      implements Statement {}

  /** {@code local} is a variable of this module, or a name that the requested module exports. */
  record ExportSpecifier(Span span, String local, String exported) {}

  /** {@code export * from}, or {@code export * as exported from}. */
  record ExportAll(Span span, @Nullable String exported, ModuleRequest request)
      implements Statement {}
}
