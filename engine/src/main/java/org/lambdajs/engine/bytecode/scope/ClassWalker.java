package org.lambdajs.engine.bytecode.scope;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lambdajs.engine.syntax.ast.ClassDefinition;
import org.lambdajs.engine.syntax.ast.ClassElement;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.PropertyKey;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.ast.Statement;

/** Declares the hidden variables and functions of one class, and walks its elements. */
final class ClassWalker {
  private final ScopeAnalysis analysis;
  private final ClassDefinition definition;

  ClassWalker(ScopeAnalysis analysis, ClassDefinition definition) {
    this.analysis = analysis;
    this.definition = definition;
  }

  void walk() {
    Span span = definition.span();
    StaticScope outer = analysis.open(span.start(), true, false);
    Expression.Identifier name = definition.name();
    if (name != null) {
      outer.declare(name.name(), Variable.Kind.CONST).initializedFrom = Variable.NEVER;
    }
    analysis.expressions.walkIfPresent(definition.heritage());
    ClassScope type = new ClassScope(span, outer, analysis.open(span.start(), true, true));
    analysis.function().annotate(definition, type);
    declarePrivateMembers(type);
    for (ClassElement element : definition.elements()) {
      ClassScope.Side side = type.sideOf(element);
      if (!(element instanceof ClassElement.Method)) {
        side.elements.add(element);
      }
    }
    walkInitializer(type, type.instances);
    walkInitializer(type, type.statics);
    walkConstructor(type);
    for (ClassElement element : definition.elements()) {
      if (element instanceof ClassElement.Method method) {
        analysis.expressions.accept(method.key());
        analysis.walkMethod(method.function(), type.sideOf(method).home);
      } else if (element instanceof ClassElement.Field field) {
        analysis.expressions.accept(field.key());
      }
    }
    analysis.close();
    analysis.close();
  }

  private void declarePrivateMembers(ClassScope type) {
    Map<String, PrivateMember> members = new HashMap<>();
    for (ClassElement element : definition.elements()) {
      if (element instanceof ClassElement.Field field
          && field.key() instanceof PropertyKey.PrivateName key) {
        members.put(key.name(), new PrivateMember(type.body.declareHidden(key.name())));
      } else if (element instanceof ClassElement.Method method
          && method.key() instanceof PropertyKey.PrivateName key) {
        ClassScope.Side side = type.sideOf(method);
        if (side.brand == null) {
          side.brand = type.body.declareHidden(key.name());
        }
        members.putIfAbsent(key.name(), new PrivateMember(side.brand));
        PrivateMember member = requireNonNull(members.get(key.name()));
        Variable function = type.body.declareHidden(key.name());
        switch (method.function().kind()) {
          case GETTER -> member.getter = function;
          case SETTER -> member.setter = function;
          default -> member.method = function;
        }
      }
    }
    type.body.privateMembers = members;
  }

  private void walkInitializer(ClassScope type, ClassScope.Side side) {
    if (side.elements.isEmpty() && side.brand == null) {
      return;
    }
    FunctionScope initializer = madeUp(FunctionScope.Form.INITIALIZER, FunctionKind.METHOD);
    side.initializer = initializer;
    initializer.owningClass = type;
    initializer.home = side.home;
    initializer.declareSelf().useFrom(initializer);
    if (side.brand != null) {
      side.brand.useFrom(initializer);
    }
    analysis.scope = initializer.body;
    for (ClassElement element : side.elements) {
      if (element instanceof ClassElement.Field field) {
        walkField(type, field, initializer);
      } else {
        analysis.walkMethod(((ClassElement.StaticBlock) element).function(), side.home);
      }
    }
    analysis.scope = type.body;
  }

  private void walkField(ClassScope type, ClassElement.Field field, FunctionScope initializer) {
    if (field.key() instanceof PropertyKey.Computed) {
      Variable key = type.body.declareHidden("field name");
      key.useFrom(initializer);
      type.computedKeys.put(field, key);
    } else {
      analysis.expressions.accept(field.key());
    }
    analysis.expressions.walkIfPresent(field.initializer());
  }

  private void walkConstructor(ClassScope type) {
    Function written = definition.constructor();
    boolean isDerived = definition.heritage() != null;
    FunctionScope constructor =
        written != null
            ? analysis.newFunction(FunctionScope.Form.FUNCTION, written)
            : madeUp(
                FunctionScope.Form.DEFAULT_CONSTRUCTOR,
                isDerived ? FunctionKind.DERIVED_CONSTRUCTOR : FunctionKind.BASE_CONSTRUCTOR);
    type.constructor = constructor;
    constructor.owningClass = type;
    constructor.home = type.instances.home;
    for (Statement statement : constructor.node.body()) {
      if (statement instanceof Statement.ExpressionStatement call
          && call.expression() instanceof Expression.SuperCall) {
        constructor.superCalledAt = statement.span().end();
        break;
      }
    }
    if (isDerived) {
      constructor.useSuperCallFrom(constructor);
    } else if (type.instances.initializer != null) {
      type.instances.initializerVariable.useFrom(constructor);
    }
    analysis.walk(constructor);
  }

  private FunctionScope madeUp(FunctionScope.Form form, FunctionKind kind) {
    return analysis.newFunction(
        form, ScopeAnalysis.madeUp(definition.span(), kind, false, true, List.of()));
  }
}
