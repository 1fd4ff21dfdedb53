package org.lambdajs.engine.bytecode.scope;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lambdajs.engine.syntax.ast.Statement;

/** The variables that a module exports. */
public final class ExportedVariables {
  private ExportedVariables() {}

  /** For each exported name, the name of the variable. */
  public static Map<String, String> of(FunctionScope module) {
    Map<String, String> exports = new LinkedHashMap<>();
    for (Statement statement : module.node.body()) {
      if (statement instanceof Statement.ExportDeclaration export) {
        for (String name : BoundNames.of(export.declaration())) {
          exports.put(name, name);
        }
      } else if (statement instanceof Statement.ExportDefaultDeclaration export) {
        exports.put("default", BoundNames.of(export.declaration()).get(0));
      } else if (statement instanceof Statement.ExportDefaultExpression) {
        exports.put("default", ScopeAnalysis.DEFAULT_EXPORT);
      } else if (statement instanceof Statement.ExportNamed export && export.request() == null) {
        for (Statement.ExportSpecifier specifier : export.specifiers()) {
          exports.put(specifier.exported(), specifier.local());
        }
      }
    }
    return exports;
  }

  /** Other modules read these straight from their slots, and take an empty one for a dead zone. */
  static void expose(FunctionScope module) {
    for (String name : of(module).values()) {
      Variable variable = requireNonNull(module.body.own(name));
      if (variable.kind == Variable.Kind.VAR) {
        variable.expose();
      } else {
        variable.capture();
      }
    }
  }
}
