package org.lambdajs.engine.syntax.typescript;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.ClassDefinition;
import org.lambdajs.engine.syntax.ast.ClassElement;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.PropertyKey;
import org.lambdajs.engine.syntax.ast.Statement;

/** A parameter such as {@code private x} declares a field, which the constructor then assigns. */
public final class ParameterProperties {
  private ParameterProperties() {}

  /** Puts the fields before all other elements, and returns the constructor that assigns them. */
  public static Function declare(
      List<Expression.Identifier> names, Function constructor, List<ClassElement> elements) {
    refuseEarlyReads(names, elements);
    List<ClassElement> fields = new ArrayList<>();
    for (Expression.Identifier name : names) {
      PropertyKey key = new PropertyKey.Named(name.span(), name.name());
      fields.add(new ClassElement.Field(name.span(), false, key, null));
    }
    elements.addAll(0, fields);
    List<Statement> body = new ArrayList<>(constructor.body());
    int index = insertionPoint(constructor);
    Nodes here =
        Nodes.at(
            index < body.size() ? body.get(index).span().start() : constructor.span().end() - 1);
    List<Statement> assignments = new ArrayList<>();
    for (Expression.Identifier name : names) {
      Expression field = here.member(new Expression.This(here.span()), name.name());
      assignments.add(Nodes.statement(here.assign(field, here.name(name.name()))));
    }
    body.addAll(index, assignments);
    return new Function(
        constructor.span(),
        constructor.kind(),
        null,
        false,
        false,
        true,
        constructor.simpleParameters(),
        constructor.parameters(),
        constructor.rest(),
        body,
        constructor.thisAssignments());
  }

  private static int insertionPoint(Function constructor) {
    if (constructor.kind() == FunctionKind.BASE_CONSTRUCTOR) {
      return 0;
    }
    List<Statement> body = constructor.body();
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i) instanceof Statement.ExpressionStatement statement
          && statement.expression() instanceof Expression.SuperCall) {
        return i + 1;
      }
    }
    throw new ParseException(
        "A constructor with parameter properties must call super() in a statement of its own,"
            + " outside any block",
        constructor.span().start());
  }

  /** Such a read worked before fields were standard, and would now give undefined in silence. */
  private static void refuseEarlyReads(
      List<Expression.Identifier> names, List<ClassElement> elements) {
    Set<String> properties = new HashSet<>();
    for (Expression.Identifier name : names) {
      properties.add(name.name());
    }
    Deque<Node> pending = new ArrayDeque<>();
    for (ClassElement element : elements) {
      if (element instanceof ClassElement.Field field
          && !field.isStatic()
          && field.initializer() != null) {
        pending.add(field.initializer());
      }
    }
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      if (node instanceof Expression.Member member
          && member.object() instanceof Expression.This
          && properties.contains(member.name())) {
        throw new ParseException(
            "The parameter property '"
                + member.name()
                + "' has no value yet when fields are initialised; assign this field in the constructor",
            member.position());
      }
      if (!(node instanceof Function || node instanceof ClassDefinition)) {
        node.forEachChild(pending::add);
      }
    }
  }
}
