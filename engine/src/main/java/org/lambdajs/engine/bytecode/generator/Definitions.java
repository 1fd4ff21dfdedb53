package org.lambdajs.engine.bytecode.generator;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.bytecode.scope.ScopeAnalysis;
import org.lambdajs.engine.syntax.ast.ClassDefinition;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PropertyKey;

/** Creates closures, and gives anonymous functions and classes their names. */
final class Definitions extends Area {
  Definitions(FunctionGenerator unit) {
    super(unit);
  }

  static String nameOfVariable(String variable) {
    return variable.equals(ScopeAnalysis.DEFAULT_EXPORT) ? "default" : variable;
  }

  void closure(FunctionScope function, String name, int destination) {
    int index = code.nest(new FunctionCode(function, name, unit.source));
    int scope = function.usesOuterScope() ? unit.scopes.innermostObject() : code.undefined();
    code.emit(Opcode.NEW_CLOSURE, destination, index, scope);
  }

  /** Evaluates a function or class expression, which gets the name unless it has its own. */
  void define(Expression definition, String name, int destination) {
    if (definition instanceof Expression.FunctionExpression expression) {
      Function function = expression.function();
      String own = function.name() == null ? name : function.name().name();
      closure(unit.function.nested(function), own, destination);
    } else {
      ClassDefinition type = ((Expression.ClassExpression) definition).definition();
      unit.classes().define(type, name, NONE, destination);
    }
  }

  /** #sec-isanonymousfunctiondefinition */
  private static boolean isAnonymous(Expression expression) {
    return (expression instanceof Expression.FunctionExpression function
            && function.function().name() == null)
        || (expression instanceof Expression.ClassExpression type
            && type.definition().name() == null);
  }

  /** As {@link Expressions#value}, naming what is anonymous. */
  int named(Expression value, String name, int wish) {
    if (!isAnonymous(value)) {
      return unit.expressions.value(value, wish);
    }
    int destination = registers.orNew(wish);
    int mark = registers.mark();
    define(value, name, destination);
    registers.release(mark);
    return destination;
  }

  int namedAfter(Expression value, Pattern target, int wish) {
    return target instanceof Expression.Identifier identifier
        ? named(value, identifier.name(), wish)
        : unit.expressions.value(value, wish);
  }

  /** Evaluates the value of a property, whose converted key is in {@code keySource}. */
  int namedAfter(Expression value, PropertyKey key, int keySource) {
    String name = nameOf(key);
    if (name != null || !isAnonymous(value)) {
      return named(value, name == null ? "" : name, NONE);
    }
    int destination = registers.allocate();
    if (value instanceof Expression.ClassExpression type) {
      unit.classes().define(type.definition(), "", keySource, destination);
    } else {
      define(value, "", destination);
      perform(Operation.NAME_FUNCTION, destination, keySource, code.constant(""));
    }
    return destination;
  }

  /** Creates a method or an accessor in a new register. */
  int method(Function function, PropertyKey key, int keySource) {
    String prefix = "";
    if (function.kind() != FunctionKind.METHOD) {
      prefix = function.kind() == FunctionKind.GETTER ? "get " : "set ";
    }
    String name = nameOf(key);
    int method = registers.allocate();
    closure(unit.function.nested(function), name == null ? "" : prefix + name, method);
    if (name == null) {
      perform(Operation.NAME_FUNCTION, method, keySource, code.constant(prefix));
    }
    return method;
  }

  private static @Nullable String nameOf(PropertyKey key) {
    if (key instanceof PropertyKey.PrivateName hidden) {
      return hidden.name();
    }
    Object known = Literals.keyOf(key);
    return known == null ? null : known.toString();
  }
}
