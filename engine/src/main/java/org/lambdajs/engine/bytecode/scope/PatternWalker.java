package org.lambdajs.engine.bytecode.scope;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PatternElement;
import org.lambdajs.engine.syntax.ast.PatternProperty;
import org.lambdajs.engine.syntax.ast.PropertyKey;

/** Finds the names that parameters, declarations and assignments bind. */
final class PatternWalker {
  private final ScopeAnalysis analysis;

  PatternWalker(ScopeAnalysis analysis) {
    this.analysis = analysis;
  }

  void declareParameters(Function function) {
    for (PatternElement parameter : function.parameters()) {
      int ready = function.simpleParameters() ? Variable.ALWAYS : parameter.span().end();
      declare(parameter.target(), Variable.Kind.PARAMETER, ready, Variable.NEVER);
      analysis.expressions.walkIfPresent(parameter.initializer());
    }
    Pattern rest = function.rest();
    if (rest != null) {
      declare(rest, Variable.Kind.PARAMETER, rest.span().end(), Variable.NEVER);
    }
  }

  /** Declares variables that are certainly initialised between two source offsets. */
  void declare(Pattern pattern, Variable.Kind kind, int from, int until) {
    declareNames(pattern, kind, from, until);
    walkExpressions(pattern);
  }

  void declareNames(Pattern pattern, Variable.Kind kind, int from, int until) {
    for (Expression.Identifier name : BoundNames.of(pattern)) {
      Variable variable = analysis.scope.declare(name.name(), kind);
      variable.initializedFrom = from;
      variable.initializedUntil = until;
    }
  }

  /** Notes the writes of an assignment, or of the initialiser of a {@code var}. */
  void assign(Pattern pattern, Resolver.Access access) {
    for (Expression.Identifier name : BoundNames.of(pattern)) {
      analysis.use(name, access);
    }
    walkExpressions(pattern);
  }

  private void walkExpressions(@Nullable Pattern pattern) {
    ExpressionWalker expressions = analysis.expressions;
    if (pattern instanceof Pattern.Target target) {
      expressions.walkTarget(target.expression(), Resolver.Access.WRITE);
    } else if (pattern instanceof Pattern.ArrayPattern array) {
      for (PatternElement element : array.elements()) {
        if (element != null) {
          walkExpressions(element.target());
          expressions.walkIfPresent(element.initializer());
        }
      }
      walkExpressions(array.rest());
    } else if (pattern instanceof Pattern.ObjectPattern object) {
      for (PatternProperty property : object.properties()) {
        expressions.accept(property.key());
        walkExpressions(property.target());
        expressions.walkIfPresent(property.initializer());
      }
      walkExpressions(object.rest());
    }
  }

  static boolean hasParameterExpressions(Function function) {
    return !function.simpleParameters()
        && (hasExpressions(function.parameters()) || hasExpressions(function.rest()));
  }

  private static boolean hasExpressions(List<? extends @Nullable PatternElement> elements) {
    for (PatternElement element : elements) {
      if (element != null && (element.initializer() != null || hasExpressions(element.target()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasExpressions(@Nullable Pattern pattern) {
    if (pattern instanceof Pattern.ArrayPattern array) {
      return hasExpressions(array.elements()) || hasExpressions(array.rest());
    }
    if (pattern instanceof Pattern.ObjectPattern object) {
      for (PatternProperty property : object.properties()) {
        if (property.initializer() != null
            || property.key() instanceof PropertyKey.Computed
            || hasExpressions(property.target())) {
          return true;
        }
      }
    }
    return false;
  }
}
