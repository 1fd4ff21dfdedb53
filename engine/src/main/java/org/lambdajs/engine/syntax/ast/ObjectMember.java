package org.lambdajs.engine.syntax.ast;

import java.util.function.Consumer;

/** A member of an object literal. */
public sealed interface ObjectMember extends Node {
  /** {@code key: value}, or a shorthand, whose value is an identifier. */
  record Property(Span span, PropertyKey key, Expression value) implements ObjectMember {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(key);
      action.accept(value);
    }
  }

  /** {@code __proto__: value}, which sets the prototype and names no function. */
  record Prototype(Span span, Expression value) implements ObjectMember {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(value);
    }
  }

  /** A method, getter or setter, as the function's kind says. */
  record Method(Span span, PropertyKey key, Function function) implements ObjectMember {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(key);
      action.accept(function);
    }
  }

  record SpreadProperty(Span span, Expression argument) implements ObjectMember {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(argument);
    }
  }
}
