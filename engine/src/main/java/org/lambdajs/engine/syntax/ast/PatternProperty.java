package org.lambdajs.engine.syntax.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A property of an object pattern. */
public record PatternProperty(
    Span span, PropertyKey key, Pattern target, @Nullable Expression initializer) implements Node {
  @Override
  public void forEachChild(Consumer<Node> action) {
    action.accept(key);
    action.accept(target);
    if (initializer != null) {
      action.accept(initializer);
    }
  }
}
