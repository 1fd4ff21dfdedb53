package org.lambdajs.engine.syntax.ast;

import java.util.function.Consumer;

/** The key of a property in a literal, a pattern or a class. */
public sealed interface PropertyKey extends Node {
  /** An identifier, a string, or the decimal digits of a BigInt. It may spell an array index. */
  record Named(Span span, String name) implements PropertyKey {}

  record Numeric(Span span, double value) implements PropertyKey {}

  record Computed(Span span, Expression expression) implements PropertyKey {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(expression);
    }
  }

  /** The name includes its {@code #}. */
  record PrivateName(Span span, String name) implements PropertyKey {}
}
