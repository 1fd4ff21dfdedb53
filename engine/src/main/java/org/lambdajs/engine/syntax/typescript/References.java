package org.lambdajs.engine.syntax.typescript;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.syntax.ast.ClassDefinition;
import org.lambdajs.engine.syntax.ast.DeclarationKind;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.PatternElement;
import org.lambdajs.engine.syntax.ast.PatternProperty;
import org.lambdajs.engine.syntax.ast.Statement;

/**
 * Finds what the uses of a few names mean: which imports are needed as values, and which names
 * stand for a property of an enum or a namespace.
 */
public final class References {
  /** Holds only the names that matter here. */
  private static final class Scope {
    final @Nullable Scope parent;
    final Scope ofVariables;

    /** The nearest scope, this one included, that is an enum or a namespace. */
    @Nullable Scope object;

    @Nullable ObjectBody body;
    Map<String, Node> declarations = Map.of();

    Scope(@Nullable Scope parent, boolean holdsVariables) {
      this.parent = parent;
      this.ofVariables = holdsVariables || parent == null ? this : parent.ofVariables;
      this.object = parent == null ? null : parent.object;
    }
  }

  private record Visit(Node node, Scope scope) {}

  /** By the offset of a name, the variable whose property it is. */
  private final Map<Integer, String> owners = new HashMap<>();

  /** By the offset of its name, what an enum or a namespace calls itself instead. */
  private final Map<Integer, String> parameters = new HashMap<>();

  private final Set<String> names = new HashSet<>();
  private final IdentityHashMap<Node, ObjectBody> bodies = new IdentityHashMap<>();

  /** Imports, each with the use that it makes itself once it is needed. */
  private final IdentityHashMap<Node, @Nullable Visit> unusedImports = new IdentityHashMap<>();

  /** The names that occur inside enums and namespaces, which a new name must not hide. */
  private final Set<String> takenNames = new HashSet<>();

  private final List<Expression.Identifier> mentions = new ArrayList<>();
  private final Set<ObjectBody> hidden = new LinkedHashSet<>();
  private final Deque<Visit> pending = new ArrayDeque<>();
  private final Deque<Visit> uses = new ArrayDeque<>();
  private boolean hasAliases;
  private Scope scope = new Scope(null, true);

  /** Spelt out, because a lambda costs a bootstrap at start-up. */
  private final Consumer<Node> later =
      new Consumer<>() {
        @Override
        public void accept(Node node) {
          if (node instanceof Expression.Identifier identifier) {
            use(identifier);
          } else {
            pending.push(new Visit(node, scope));
          }
        }
      };

  /** {@code declaration} is an import specifier, or the statement of an {@code import a = b}. */
  public void addImport(Node declaration, String name) {
    names.add(name);
    hasAliases |= declaration instanceof Statement;
    unusedImports.put(declaration, null);
  }

  /** A name that the parser took for a variable, in the order of the text. */
  public void addMention(Expression.Identifier name) {
    mentions.add(name);
  }

  public void addBody(Function function, ObjectBody body) {
    bodies.put(function, body);
    names.add(body.name.name());
  }

  public boolean isUnusedImport(Node declaration) {
    return unusedImports.containsKey(declaration);
  }

  /** Whether the text must be parsed again, with the answers of the next two methods. */
  public boolean changesTree() {
    return !owners.isEmpty() || !parameters.isEmpty();
  }

  /** The expression that a name stands for. */
  public Expression qualified(Expression.Identifier name) {
    int start = name.span().start();
    String owner = owners.isEmpty() ? null : owners.get(start);
    return owner == null
        ? name
        : new Expression.Member(
            name.span(), Nodes.at(start).name(owner), name.name(), false, start);
  }

  public String parameterFor(Expression.Identifier enumOrNamespace) {
    return parameters.getOrDefault(enumOrNamespace.span().start(), enumOrNamespace.name());
  }

  public void resolve(List<Statement> program, Progress progress) {
    Set<Set<String>> added = Collections.newSetFromMap(new IdentityHashMap<>());
    for (ObjectBody body : bodies.values()) {
      if (added.add(body.properties())) {
        names.addAll(body.properties());
      }
    }
    if (bodies.isEmpty() && !hasAliases) {
      findUsedImports(program, progress);
      return;
    }
    visitAll(program);
    walk(progress);
    for (ObjectBody body : hidden) {
      String parameter = body.name.name() + "_1";
      while (takenNames.contains(parameter)) {
        parameter += "_1";
      }
      parameters.put(body.name.span().start(), parameter);
    }
    resolveUses(progress);
  }

  /** One use settles an import, so most statements of most files need no walk. */
  private void findUsedImports(List<Statement> program, Progress progress) {
    Scope top = scope;
    for (Statement item : program) {
      if (item instanceof Statement.Import || item instanceof Statement.ExportNamed) {
        visitStatement(item);
      }
    }
    int next = 0;
    for (Statement item : program) {
      if (unusedImports.isEmpty()) {
        return;
      }
      boolean matters = false;
      for (;
          next < mentions.size() && mentions.get(next).span().start() < item.span().end();
          next++) {
        matters =
            matters || unusedImports.containsKey(top.declarations.get(mentions.get(next).name()));
      }
      if (matters) {
        pending.push(new Visit(item, top));
        walk(progress);
      }
      resolveUses(progress);
    }
  }

  private void walk(Progress progress) {
    while (!pending.isEmpty()) {
      progress.accept(1);
      Visit next = pending.pop();
      scope = next.scope;
      visit(next.node);
    }
  }

  private void resolveUses(Progress progress) {
    while (!uses.isEmpty()) {
      progress.accept(1);
      Visit use = uses.pop();
      resolve((Expression.Identifier) use.node, use.scope);
    }
  }

  private void resolve(Expression.Identifier use, Scope from) {
    for (Scope at = from; at != null; at = at.parent) {
      Node declaration = at.declarations.get(use.name());
      if (declaration != null) {
        Visit next = unusedImports.remove(declaration);
        if (next != null) {
          uses.push(next);
        }
        return;
      }
      if (at.body != null && at.body.properties().contains(use.name())) {
        owners.put(use.span().start(), parameterFor(at.body.name));
        return;
      }
    }
  }

  private void use(Expression.Identifier identifier) {
    if (names.contains(identifier.name()) && !Nodes.isMadeUp(identifier)) {
      uses.push(new Visit(identifier, scope));
    }
    if (scope.object != null) {
      takenNames.add(identifier.name());
    }
  }

  private void visitAll(List<? extends Node> nodes) {
    for (Node node : nodes) {
      later.accept(node);
    }
  }

  /** The name in a declaration counts as a use too, which finds that declaration. */
  private void visit(Node node) {
    if (node instanceof Function function) {
      visitFunction(function);
    } else if (node instanceof Statement statement) {
      visitStatement(statement);
    } else {
      if (node instanceof Statement.CatchClause clause) {
        scope = new Scope(scope, false);
        declare(clause.parameter(), scope, node);
      } else if (node instanceof ClassDefinition type) {
        scope = new Scope(scope, false);
        declare(type.name(), scope, node);
      }
      node.forEachChild(later);
    }
  }

  private void visitFunction(Function function) {
    ObjectBody body = bodies.isEmpty() ? null : bodies.get(function);
    scope = new Scope(scope, true);
    if (body != null) {
      scope.body = body;
      scope.object = scope;
      if (!body.isEnum && body.properties().contains(body.name.name())) {
        hidden.add(body);
      }
    } else {
      declare(function.name(), scope, function);
      declare(function.rest(), scope, function);
      for (PatternElement parameter : function.parameters()) {
        declare(parameter.target(), scope, function);
      }
      visitAll(function.parameters());
      if (function.rest() != null) {
        later.accept(function.rest());
      }
      scope = new Scope(scope, true);
    }
    visitAll(function.body());
  }

  private void visitStatement(Statement statement) {
    if (statement instanceof Statement.VariableDeclaration variables) {
      Scope home = variables.kind() == DeclarationKind.VAR ? scope.ofVariables : scope;
      for (Statement.Declarator declarator : variables.declarators()) {
        declare(declarator.target(), home, statement);
      }
      if (!unusedImports.isEmpty() && unusedImports.containsKey(statement)) {
        Expression value = requireNonNull(variables.declarators().get(0).initializer());
        Expression.Identifier first = firstName(value);
        unusedImports.put(statement, first == null ? null : new Visit(first, scope));
        return;
      }
    } else if (statement instanceof Statement.Import imports) {
      for (Statement.ImportSpecifier specifier : imports.specifiers()) {
        declare(specifier.local(), scope, specifier);
      }
      return;
    } else if (statement instanceof Statement.ExportNamed exports && exports.request() == null) {
      for (Statement.ExportSpecifier specifier : exports.specifiers()) {
        use(new Expression.Identifier(specifier.span(), specifier.local()));
      }
    } else if (statement instanceof Statement.Switch choice) {
      later.accept(choice.discriminant());
      scope = new Scope(scope, false);
      visitAll(choice.cases());
      return;
    } else if (statement instanceof Statement.Block
        || statement instanceof Statement.For
        || statement instanceof Statement.ForIn
        || statement instanceof Statement.ForOf) {
      scope = new Scope(scope, false);
    } else {
      declare(ObjectBody.nameOfFunctionOrClass(statement), scope, statement);
    }
    statement.forEachChild(later);
  }

  /** The {@code a} of {@code a.b.c}. */
  public static Expression.@Nullable Identifier firstName(Expression path) {
    Expression first = path;
    while (first instanceof Expression.Member member) {
      first = member.object();
    }
    return first instanceof Expression.Identifier name ? name : null;
  }

  private void declare(@Nullable Node target, Scope home, Node declaration) {
    if (target instanceof Expression.Identifier identifier) {
      declareName(identifier.name(), home, declaration);
    } else if (target instanceof PatternElement element) {
      declare(element.target(), home, declaration);
    } else if (target instanceof PatternProperty property) {
      declare(property.target(), home, declaration);
    } else if (target != null) {
      target.forEachChild(part -> declare(part, home, declaration));
    }
  }

  private void declareName(String name, Scope home, Node declaration) {
    if (home.object != null) {
      takenNames.add(name);
    }
    if (!names.contains(name)) {
      return;
    }
    if (home.declarations.isEmpty()) {
      home.declarations = new HashMap<>();
    }
    home.declarations.put(name, declaration);
    for (Scope at = home.object; at != null; at = requireNonNull(at.parent).object) {
      ObjectBody body = requireNonNull(at.body);
      if (body.name.name().equals(name)) {
        hidden.add(body);
      }
    }
  }
}
