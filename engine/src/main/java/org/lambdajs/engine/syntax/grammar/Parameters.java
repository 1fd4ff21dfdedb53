package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PatternElement;

/** The parameter list of a function. */
record Parameters(List<PatternElement> elements, @Nullable Pattern rest) {
  boolean isSimple() {
    for (PatternElement element : elements) {
      if (element.initializer() != null || !(element.target() instanceof Expression.Identifier)) {
        return false;
      }
    }
    return rest == null;
  }

  List<Expression.Identifier> names() {
    List<Expression.Identifier> names = new ArrayList<>(elements.size());
    for (PatternElement element : elements) {
      PatternParser.addBoundNames(element.target(), names);
    }
    PatternParser.addBoundNames(rest, names);
    return names;
  }
}
