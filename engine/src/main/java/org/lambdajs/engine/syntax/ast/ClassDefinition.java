package org.lambdajs.engine.syntax.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A class, declared or in an expression. The constructor is visited before the other elements. */
public record ClassDefinition(
    Span span,
    Expression.@Nullable Identifier name,
    @Nullable Expression heritage,
    @Nullable Function constructor,
    List<ClassElement> elements)
    implements Node {
  @Override
  public void forEachChild(Consumer<Node> action) {
    if (name != null) {
      action.accept(name);
    }
    if (heritage != null) {
      action.accept(heritage);
    }
    if (constructor != null) {
      action.accept(constructor);
    }
    for (Node child : elements) {
      action.accept(child);
    }
  }
}
