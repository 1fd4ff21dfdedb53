package org.lambdajs.jsr223.coverage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.runtime.HitCounts;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.syntax.ast.ClassDefinition;
import org.lambdajs.engine.syntax.ast.ClassElement;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.ObjectMember;
import org.lambdajs.engine.syntax.ast.PropertyKey;
import org.lambdajs.engine.syntax.ast.Statement;

/** The statements, functions and branches of one compiled source, each with its counter. */
final class CoveredSource {
  /** A statement, or a function with its name. */
  record Point(int offset, String name, LongAdder count) {}

  /** A choice, with a counter for each way that it can go. */
  record Branch(int offset, List<LongAdder> arms) {}

  final String fileName;
  final Source source;
  final List<Point> statements = new ArrayList<>();
  final List<Point> functions = new ArrayList<>();
  final List<Branch> branches = new ArrayList<>();

  private final HitCounts counts = new HitCounts();
  private final Deque<Node> pending = new ArrayDeque<>();

  /** What each function that has no name of its own is assigned to. */
  private final IdentityHashMap<Node, String> names = new IdentityHashMap<>();

  /** The statements that only run as part of another. */
  private final Set<Node> parts = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Makes the code count, which must not have run yet. */
  CoveredSource(String fileName, FunctionCode code) {
    this.fileName = fileName;
    this.source = code.source();
    pending.addAll(code.syntax().body());
    while (!pending.isEmpty()) {
      visit(pending.remove());
    }
    source.hitCounts = counts;
  }

  private void visit(Node node) {
    if (node instanceof Expression.Logical logical) {
      visitOperands(logical);
      return;
    }
    if (node instanceof Statement statement && isExecutable(statement)) {
      statements.add(new Point(node.span().start(), "", counts.add(node)));
    } else if (node instanceof Function function && !isWrapper(function)) {
      Expression.Identifier own = function.name();
      String name = own != null ? own.name() : names.getOrDefault(node, "");
      int offset = (own != null ? own : node).span().start();
      functions.add(new Point(offset, name, counts.add(node)));
    }
    if (!isMadeUp(node)) {
      addBranch(node);
    }
    noteChildren(node);
    node.forEachChild(pending::add);
  }

  private boolean isExecutable(Statement statement) {
    if (statement instanceof Statement.ExpressionStatement plain
        && plain.expression() instanceof Expression.FunctionExpression value) {
      return !isWrapper(value.function());
    }
    return !(parts.contains(statement)
        || isMadeUp(statement)
        || statement instanceof Statement.Block
        || statement instanceof Statement.Empty
        || statement instanceof Statement.FunctionDeclaration
        || statement instanceof Statement.Import
        || statement instanceof Statement.ExportDeclaration
        || statement instanceof Statement.ExportDefaultDeclaration
        || statement instanceof Statement.ExportNamed
        || statement instanceof Statement.ExportAll);
  }

  /** The parser makes up nodes for what TypeScript implies, which stand for no text. */
  private static boolean isMadeUp(Node node) {
    return node.span().start() == node.span().end();
  }

  /** Whether it is the body of an enum, a namespace or a CommonJS module. */
  private static boolean isWrapper(Function function) {
    return !function.parameters().isEmpty() && isMadeUp(function.parameters().get(0));
  }

  private void addBranch(Node node) {
    if (node instanceof Statement.If choice) {
      // Without an else, the test stands for the way that skips the body.
      addBranch(
          node,
          List.of(choice.ifTrue(), choice.ifFalse() != null ? choice.ifFalse() : choice.test()));
    } else if (node instanceof Expression.Conditional choice) {
      addBranch(node, List.of(choice.ifTrue(), choice.ifFalse()));
    } else if (node instanceof Statement.Switch choice) {
      addBranch(node, choice.cases());
    }
  }

  private void addBranch(Node choice, List<? extends Node> arms) {
    branches.add(new Branch(choice.span().start(), arms.stream().map(counts::add).toList()));
  }

  /** A run of one operator is one branch, whose arms are its operands. */
  private void visitOperands(Expression.Logical outermost) {
    List<Expression> operands = outermost.operandsFromRight();
    Collections.reverse(operands);
    if (!isMadeUp(outermost)) {
      addBranch(outermost, operands);
    }
    pending.addAll(operands);
  }

  private void noteChildren(Node node) {
    if (node instanceof Statement.Labelled labelled) {
      parts.add(labelled.body());
    } else if (node instanceof Statement.For loop && loop.init() != null) {
      parts.add(loop.init());
    } else if (node instanceof Statement.ForIn loop) {
      parts.add(loop.head());
    } else if (node instanceof Statement.ForOf loop) {
      parts.add(loop.head());
    } else if (node instanceof Statement.Declarator variable) {
      name(variable.initializer(), variable.target());
    } else if (node instanceof ObjectMember.Property property) {
      name(property.value(), property.key());
    } else if (node instanceof ObjectMember.Method method) {
      name(method.function(), method.key());
    } else if (node instanceof ClassElement.Method method) {
      name(method.function(), method.key());
    } else if (node instanceof ClassElement.Field field) {
      name(field.initializer(), field.key());
    } else if (node instanceof ClassDefinition type) {
      name(type.constructor(), type.name());
    }
  }

  private void name(@Nullable Node value, @Nullable Node target) {
    Node function = value instanceof Expression.FunctionExpression made ? made.function() : value;
    if (!(function instanceof Function)) {
      return;
    }
    if (target instanceof Expression.Identifier variable) {
      names.put(function, variable.name());
    } else if (target instanceof PropertyKey.Named key) {
      names.put(function, key.name());
    } else if (target instanceof PropertyKey.PrivateName key) {
      names.put(function, key.name());
    }
  }
}
