package org.lambdajs.engine.bytecode.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PatternElement;
import org.lambdajs.engine.syntax.ast.PatternProperty;
import org.lambdajs.engine.syntax.ast.Statement;

/** #sec-static-semantics-boundnames */
public final class BoundNames {
  private BoundNames() {}

  public static List<Expression.Identifier> of(Pattern pattern) {
    if (pattern instanceof Expression.Identifier identifier) {
      return List.of(identifier);
    }
    List<Expression.Identifier> names = new ArrayList<>();
    collect(pattern, names);
    return names;
  }

  /** The variables of a variable, function or class declaration. */
  public static List<String> of(Statement declaration) {
    if (declaration instanceof Statement.FunctionDeclaration function) {
      return List.of(orDefault(function.function().name()));
    }
    if (declaration instanceof Statement.ClassDeclaration type) {
      return List.of(orDefault(type.definition().name()));
    }
    List<String> names = new ArrayList<>();
    for (Statement.Declarator declarator :
        ((Statement.VariableDeclaration) declaration).declarators()) {
      for (Expression.Identifier name : of(declarator.target())) {
        names.add(name.name());
      }
    }
    return names;
  }

  /** Only the default export of a module may be declared without a name. */
  public static String orDefault(Expression.@Nullable Identifier name) {
    return name == null ? ScopeAnalysis.DEFAULT_EXPORT : name.name();
  }

  private static void collect(@Nullable Pattern pattern, List<Expression.Identifier> names) {
    if (pattern instanceof Expression.Identifier identifier) {
      names.add(identifier);
    } else if (pattern instanceof Pattern.ArrayPattern array) {
      for (PatternElement element : array.elements()) {
        if (element != null) {
          collect(element.target(), names);
        }
      }
      collect(array.rest(), names);
    } else if (pattern instanceof Pattern.ObjectPattern object) {
      for (PatternProperty property : object.properties()) {
        collect(property.target(), names);
      }
      collect(object.rest(), names);
    }
  }
}
