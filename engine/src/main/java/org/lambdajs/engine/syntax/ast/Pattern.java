package org.lambdajs.engine.syntax.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a declaration binds or an assignment writes to: an {@link Expression.Identifier}, or one of
 * these.
 */
public sealed interface Pattern extends ForHead
    permits Expression.Identifier, Pattern.Target, Pattern.ArrayPattern, Pattern.ObjectPattern {
  /**
   * In assignments only: a {@code Member}, {@code Index} or {@code PrivateMember}; an {@code
   * Identifier} in parentheses, which gives no name to an anonymous function; or, in sloppy code, a
   * {@code Call}, which is made and then throws a ReferenceError.
   */
  record Target(Span span, Expression expression) implements Pattern {
    @Override
    public void forEachChild(Consumer<Node> action) {
      action.accept(expression);
    }
  }

  /** A null element is a hole. */
  record ArrayPattern(Span span, List<@Nullable PatternElement> elements, @Nullable Pattern rest)
      implements Pattern {
    @Override
    public void forEachChild(Consumer<Node> action) {
      for (Node child : elements) {
        if (child != null) {
          action.accept(child);
        }
      }
      if (rest != null) {
        action.accept(rest);
      }
    }
  }

  record ObjectPattern(Span span, List<PatternProperty> properties, @Nullable Pattern rest)
      implements Pattern {
    @Override
    public void forEachChild(Consumer<Node> action) {
      for (Node child : properties) {
        action.accept(child);
      }
      if (rest != null) {
        action.accept(rest);
      }
    }
  }
}
