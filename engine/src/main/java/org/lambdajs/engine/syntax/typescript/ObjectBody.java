package org.lambdajs.engine.syntax.typescript;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PatternElement;
import org.lambdajs.engine.syntax.ast.PatternProperty;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.ast.Statement;

/**
 * The body of one enum or namespace, which becomes a function that is called at once and fills an
 * object: {@code (function (N) { N.x = 1 })(N || (N = {}))}.
 */
public final class ObjectBody {
  public final Expression.Identifier name;
  public final MergedName merged;
  public final List<Statement> statements = new ArrayList<>();

  /** False while a namespace has only types, and so leaves nothing. */
  public boolean hasValues;

  final boolean isEnum;

  /** What the function calls the object: its name, unless something inside hides that. */
  final String parameter;

  public ObjectBody(
      Expression.Identifier name, String parameter, MergedName merged, boolean isEnum) {
    this.name = name;
    this.parameter = parameter;
    this.merged = merged;
    this.isEnum = isEnum;
    this.hasValues = isEnum;
  }

  /** The names that mean a property of the object when they are used inside. */
  Set<String> properties() {
    return isEnum ? merged.members.keySet() : merged.exports;
  }

  public void noteExport(String exported) {
    merged.exports.add(exported);
  }

  /** Adds a declaration that had {@code export} before it. A variable becomes only a property. */
  public void addExported(Statement declaration) {
    if (declaration instanceof Statement.VariableDeclaration variables) {
      addVariables(variables);
      return;
    }
    Expression.Identifier declared = requireNonNull(nameOfFunctionOrClass(declaration));
    Nodes end = Nodes.at(declaration.span().end());
    statements.add(declaration);
    statements.add(Nodes.statement(end.assign(export(declared, end), end.name(declared.name()))));
  }

  public static Expression.@Nullable Identifier nameOfFunctionOrClass(Statement statement) {
    if (statement instanceof Statement.FunctionDeclaration function) {
      return function.function().name();
    }
    return statement instanceof Statement.ClassDeclaration type ? type.definition().name() : null;
  }

  private void addVariables(Statement.VariableDeclaration variables) {
    List<Expression> assignments = new ArrayList<>();
    for (Statement.Declarator declarator : variables.declarators()) {
      Pattern target = toProperties(declarator.target());
      Expression value = declarator.initializer();
      if (value != null) {
        Span span = declarator.span();
        assignments.add(new Expression.Assignment(span, target, value, span.start()));
      }
    }
    if (!assignments.isEmpty()) {
      statements.add(
          Nodes.statement(
              assignments.size() == 1
                  ? assignments.get(0)
                  : new Expression.Sequence(variables.span(), assignments)));
    }
  }

  private Pattern toProperties(Pattern pattern) {
    if (pattern instanceof Pattern.ArrayPattern array) {
      List<@Nullable PatternElement> elements = new ArrayList<>();
      for (PatternElement each : array.elements()) {
        elements.add(
            each == null
                ? null
                : new PatternElement(each.span(), toProperties(each.target()), each.initializer()));
      }
      return new Pattern.ArrayPattern(array.span(), elements, restToProperties(array.rest()));
    }
    if (pattern instanceof Pattern.ObjectPattern object) {
      List<PatternProperty> properties = new ArrayList<>();
      for (PatternProperty each : object.properties()) {
        Pattern target = toProperties(each.target());
        properties.add(new PatternProperty(each.span(), each.key(), target, each.initializer()));
      }
      return new Pattern.ObjectPattern(object.span(), properties, restToProperties(object.rest()));
    }
    Nodes place = Nodes.at(pattern.span().start());
    return new Pattern.Target(pattern.span(), export((Expression.Identifier) pattern, place));
  }

  private @Nullable Pattern restToProperties(@Nullable Pattern rest) {
    return rest == null ? null : toProperties(rest);
  }

  private Expression export(Expression.Identifier exported, Nodes place) {
    noteExport(exported.name());
    return place.member(place.name(parameter), exported.name());
  }

  /** The function that runs the statements. */
  public Function toFunction(Span span, boolean strict) {
    Nodes start = Nodes.at(span.start());
    List<PatternElement> parameters =
        List.of(new PatternElement(start.span(), start.name(parameter), null));
    return new Function(
        span,
        FunctionKind.NORMAL,
        null,
        false,
        false,
        strict,
        true,
        parameters,
        null,
        statements,
        0);
  }

  /** The call of that function, where {@code exporter} is the namespace that exports this one. */
  public Statement toCall(Function function, @Nullable ObjectBody exporter) {
    Span span = function.span();
    Nodes end = Nodes.at(span.end());
    Expression object =
        exporter == null
            ? end.existingOrNew(end.name(name.name()), end.name(name.name()))
            : end.assign(
                end.name(name.name()),
                end.existingOrNew(exporter.export(name, end), exporter.export(name, end)));
    Expression callee = new Expression.FunctionExpression(span, function);
    return Nodes.statement(
        new Expression.Call(span, callee, List.of(object), false, name.span().start()));
  }
}
