package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.ClassDefinition;
import org.lambdajs.engine.syntax.ast.ClassElement;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.PropertyKey;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.lexer.Token;
import org.lambdajs.engine.syntax.typescript.ParameterProperties;

/** #sec-class-definitions; an instance parses one class. */
final class ClassParser extends GrammarArea {
  private final List<ClassElement> elements = new ArrayList<>();
  private final Set<String> privateNames = new HashSet<>();

  /** The private getters and setters whose other half may still follow. */
  private final Map<String, ClassElement.Method> unpairedAccessors = new HashMap<>();

  private final @Nullable TypeScriptMembers typed;
  private @Nullable Expression heritage;
  private @Nullable Function constructor;

  ClassParser(Grammar grammar) {
    super(grammar);
    typed = grammar.typeScript == null ? null : new TypeScriptMembers(grammar, grammar.typeScript);
  }

  Expression expression() {
    ClassDefinition definition = definition(false);
    return new Expression.ClassExpression(definition.span(), definition);
  }

  Statement declaration(boolean nameRequired) {
    ClassDefinition definition = definition(nameRequired);
    if (definition.name() != null) {
      grammar.context.names.declareInBlock(definition.name(), DeclaredNames.Kind.LEXICAL);
    }
    return new Statement.ClassDeclaration(definition.span(), definition);
  }

  private ClassDefinition definition(boolean nameRequired) {
    descend();
    FunctionContext context = grammar.context;
    boolean wasStrict = context.strict;
    context.strict = true;
    int start = lexer.start();
    lexer.advance();
    boolean hasName = at(Token.IDENTIFIER) && (typed == null || !typed.atImplements());
    Expression.Identifier name = nameRequired || hasName ? bindingIdentifier() : null;
    if (grammar.typeScript != null) {
      grammar.typeScript.typeParameters();
    }
    if (eat(Token.EXTENDS)) {
      heritage = heritage();
    }
    if (typed != null) {
      typed.supertypes();
    }
    int bodyStart = lexer.start();
    expect(Token.LEFT_BRACE);
    while (!eat(Token.RIGHT_BRACE)) {
      if (!eat(Token.SEMICOLON)) {
        element();
      }
    }
    if (typed != null && constructor != null && !typed.parameterProperties.isEmpty()) {
      constructor = ParameterProperties.declare(typed.parameterProperties, constructor, elements);
    }
    grammar.privateNames.resolve(privateNames, bodyStart);
    context.strict = wasStrict;
    ascend();
    return new ClassDefinition(spanFrom(start), name, heritage, constructor, elements);
  }

  private Expression heritage() {
    int start = lexer.start();
    ParseException outerError = grammar.cover.suspend();
    Expression parent = grammar.calls.chain(grammar.primaries.primary(), start, true);
    grammar.cover.confirmExpression();
    grammar.cover.resume(outerError);
    return parent;
  }

  private void element() {
    int start = lexer.start();
    if (typed != null && typed.skipModifiersOrMember()) {
      return;
    }
    boolean isStatic = typed != null ? typed.isStatic : eatStaticModifier();
    if (isStatic && at(Token.LEFT_BRACE)) {
      Function block = grammar.functions.staticBlock(start);
      elements.add(new ClassElement.StaticBlock(block.span(), block));
      return;
    }
    MemberHead head = grammar.objects.memberHead(true);
    if (isStatic && head.isNamed("prototype")) {
      throw error("Classes may not have a static property named 'prototype'", head.key());
    }
    if (typed != null) {
      typed.skipMark();
    }
    if (!head.hasModifier() && !atParameters()) {
      field(start, isStatic, head);
    } else if (!isStatic && head.isNamed("constructor")) {
      constructor(head);
    } else {
      Function function = grammar.functions.classMethod(head, head.kind(), typed);
      if (function == null) {
        return;
      }
      ClassElement.Method method =
          new ClassElement.Method(spanFrom(start), isStatic, head.key(), function);
      if (head.key() instanceof PropertyKey.PrivateName name
          && !completesAccessorPair(name, method)) {
        declare(name);
      }
      elements.add(method);
    }
  }

  private boolean eatStaticModifier() {
    if (!lexer.isWord("static")) {
      return false;
    }
    Token next = lexer.peek().token();
    return (next == Token.LEFT_BRACE || next == Token.STAR || next.startsPropertyKey())
        && eatWord("static");
  }

  private void constructor(MemberHead head) {
    if (head.hasModifier()) {
      throw error("A class constructor can't be an accessor, a generator or async", head.key());
    }
    if (constructor != null) {
      throw error("A class may only have one constructor", head.key());
    }
    constructor =
        grammar.functions.classMethod(
            head,
            heritage == null ? FunctionKind.BASE_CONSTRUCTOR : FunctionKind.DERIVED_CONSTRUCTOR,
            typed);
    if (constructor == null && typed != null && !typed.parameterProperties.isEmpty()) {
      throw error("Only a constructor with a body can have parameter properties", head.key());
    }
  }

  private void field(int start, boolean isStatic, MemberHead head) {
    if (head.isNamed("constructor")) {
      throw error("Classes may not have a field named 'constructor'", head.key());
    }
    if (head.key() instanceof PropertyKey.PrivateName name) {
      declare(name);
    }
    if (grammar.typeScript != null) {
      grammar.typeScript.annotation();
    }
    Expression initializer = null;
    if (eat(Token.ASSIGN)) {
      FunctionContext outer = grammar.context;
      grammar.context = outer.nestedFieldInitializer();
      initializer = grammar.expressions.assignment();
      grammar.context = outer;
    }
    elements.add(new ClassElement.Field(spanFrom(start), isStatic, head.key(), initializer));
    semicolon();
  }

  private boolean completesAccessorPair(PropertyKey.PrivateName name, ClassElement.Method method) {
    FunctionKind kind = method.function().kind();
    if (kind == FunctionKind.METHOD) {
      return false;
    }
    ClassElement.Method other = unpairedAccessors.remove(name.name());
    if (other == null) {
      unpairedAccessors.put(name.name(), method);
      return false;
    }
    return other.isStatic() == method.isStatic() && other.function().kind() != kind;
  }

  private void declare(PropertyKey.PrivateName name) {
    if (name.name().equals("#constructor")) {
      throw error("Classes may not have a member named '#constructor'", name);
    }
    if (!privateNames.add(name.name())) {
      throw error("Identifier '" + name.name() + "' has already been declared", name);
    }
  }
}
