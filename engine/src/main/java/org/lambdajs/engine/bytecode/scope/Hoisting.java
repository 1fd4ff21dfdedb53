package org.lambdajs.engine.bytecode.scope;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;

/** Moves {@code var} and function declarations to the scope that they belong to. */
final class Hoisting {
  private Hoisting() {}

  /** Returns null when the variable belongs to a scope outside the function's own code. */
  static @Nullable Variable declareVar(FunctionScope function, Expression.Identifier identifier) {
    String name = identifier.name();
    if (!function.declaresOutside()) {
      return declareLocal(function, name);
    }
    if (function.outer != null && isBlocked(function.outer, name)) {
      throw new ParseException(
          "Identifier '" + name + "' has already been declared", identifier.span().start());
    }
    function.outerVariables.add(name);
    return null;
  }

  /** Declares a function in the scope in which its closure is made. */
  static void declareFunction(StaticScope scope, String name, FunctionScope declared) {
    FunctionScope owner = scope.function;
    declared.createdAt = scope.start;
    scope.declareFunction(name, declared);
    if (scope != owner.body) {
      scope.declare(name, Variable.Kind.BLOCK_FUNCTION);
    } else if (owner.declaresOutside()) {
      declareVar(owner, requireNonNull(declared.node.name()));
    } else {
      Variable variable = scope.declare(name, Variable.Kind.FUNCTION);
      variable.initializedFrom = Variable.ALWAYS;
      if (variable.kind == Variable.Kind.VAR) {
        variable.kind = Variable.Kind.FUNCTION;
      }
      variable.assigned |= variable.kind == Variable.Kind.PARAMETER;
    }
  }

  /** #sec-block-level-function-declarations-web-legacy-compatibility-semantics */
  static void hoistOutOfBlock(FunctionScope declared) {
    Function node = declared.node;
    String name = requireNonNull(node.name()).name();
    StaticScope block = requireNonNull(declared.outer);
    FunctionScope owner = block.function;
    if (isBlocked(requireNonNull(block.parent), name)) {
      return;
    }
    if (owner.declaresOutside()) {
      owner.outerBlockFunctions.add(name);
    } else {
      Variable parameter = owner.parameters.own(name);
      if (parameter != null
          && (parameter.kind == Variable.Kind.PARAMETER
              || parameter.kind == Variable.Kind.ARGUMENTS)) {
        return;
      }
      Variable variable = declareLocal(owner, name);
      variable.used = true;
      variable.assigned = true;
    }
    declared.hoistsOutOfBlock = true;
    requireNonNull(block.own(name)).used = true;
  }

  private static Variable declareLocal(FunctionScope function, String name) {
    Variable variable = function.body.own(name);
    if (variable == null) {
      variable = function.body.declare(name, Variable.Kind.VAR);
      variable.initializedFrom = Variable.NEVER;
      if (function.parameters != function.body
          && (function.parameters.own(name) != null || name.equals("arguments"))) {
        // It starts as a copy of the parameter.
        variable.assigned = true;
        variable.initializedFrom = Variable.ALWAYS;
      }
    }
    return variable;
  }

  /** Whether a {@code var} would collide with something on its way out from {@code from}. */
  private static boolean isBlocked(StaticScope from, String name) {
    for (StaticScope scope = from; scope != null; scope = scope.parent) {
      Variable variable = scope.own(name);
      if (variable != null
          && (variable.kind.isLexical() || scope.kind == StaticScope.Kind.PARAMETERS)) {
        return true;
      }
      if (scope.kind != StaticScope.Kind.BLOCK) {
        return false;
      }
    }
    return false;
  }
}
