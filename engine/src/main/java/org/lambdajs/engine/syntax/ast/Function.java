package org.lambdajs.engine.syntax.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A function of any kind.
 *
 * @param span the text that {@code Function.prototype.toString} gives; for a class constructor,
 *     only its method
 * @param name the name after {@code function}; null for methods and arrows
 * @param simpleParameters whether the parameters are plain names, with no default and no rest
 * @param body for an arrow with an expression as its body, one {@code return} statement
 * @param thisAssignments how many times {@code this.name =} occurs in it, its arrows included
 */
public record Function(
    Span span,
    FunctionKind kind,
    Expression.@Nullable Identifier name,
    boolean isAsync,
    boolean isGenerator,
    boolean strict,
    boolean simpleParameters,
    List<PatternElement> parameters,
    @Nullable Pattern rest,
    List<Statement> body,
    int thisAssignments)
    implements Node {
  @Override
  public void forEachChild(Consumer<Node> action) {
    if (name != null) {
      action.accept(name);
    }
    for (Node child : parameters) {
      action.accept(child);
    }
    if (rest != null) {
      action.accept(rest);
    }
    for (Node child : body) {
      action.accept(child);
    }
  }
}
