package org.lambdajs.engine.syntax.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A parameter, or a part of a pattern, with its default value. */
public record PatternElement(Span span, Pattern target, @Nullable Expression initializer)
    implements Node {
  @Override
  public void forEachChild(Consumer<Node> action) {
    action.accept(target);
    if (initializer != null) {
      action.accept(initializer);
    }
  }
}
