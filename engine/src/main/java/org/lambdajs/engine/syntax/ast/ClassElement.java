package org.lambdajs.engine.syntax.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element of a class body other than the constructor. */
public sealed interface ClassElement extends Node {
  boolean isStatic();

  /** A method, getter or setter, as the function's kind says. */
  record Method(Span span, boolean isStatic, PropertyKey key, Function function)
      implements ClassElement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(key);
      action.accept(function);
    }
  }

  record Field(Span span, boolean isStatic, PropertyKey key, @Nullable Expression initializer)
      implements ClassElement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(key);
      if (initializer != null) {
        action.accept(initializer);
      }
    }
  }

  /** Holds its statements as a function of the kind {@link FunctionKind#STATIC_BLOCK}. */
  record StaticBlock(Span span, Function function) implements ClassElement {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(function);
    }

    @Override
    public boolean isStatic() {
      return true;
    }
  }
}
