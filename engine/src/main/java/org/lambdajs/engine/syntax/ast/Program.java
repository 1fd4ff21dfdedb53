package org.lambdajs.engine.syntax.ast;

import java.util.List;
import java.util.function.Consumer;

/** A whole script, module or eval text. */
public record Program(
    Span span, boolean isModule, boolean strict, boolean hasTopLevelAwait, List<Statement> body)
    implements Node {
  @Override
  public void forEachChild(Consumer<Node> action) {
    for (Node child : body) {
      action.accept(child);
    }
  }
}
