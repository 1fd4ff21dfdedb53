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

/** #sec-class-definitions; an instance parses one class. */
final class ClassParser extends GrammarArea {
  private final List<ClassElement> elements = new ArrayList<>();
  private final Set<String> privateNames = new HashSet<>();

  /** The private getters and setters whose other half may still follow. */
  private final Map<String, ClassElement.Method> unpairedAccessors = new HashMap<>();

  private @Nullable Expression heritage;
  private @Nullable Function constructor;

  ClassParser(Grammar grammar) {
    super(grammar);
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
    Expression.Identifier name = nameRequired || at(Token.IDENTIFIER) ? bindingIdentifier() : null;
    if (eat(Token.EXTENDS)) {
      heritage = heritage();
    }
    int bodyStart = lexer.start();
    expect(Token.LEFT_BRACE);
    while (!eat(Token.RIGHT_BRACE)) {
      if (!eat(Token.SEMICOLON)) {
        element();
      }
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
    boolean isStatic = eatStaticModifier();
    if (isStatic && at(Token.LEFT_BRACE)) {
      Function block = grammar.functions.staticBlock(start);
      elements.add(new ClassElement.StaticBlock(block.span(), block));
      return;
    }
    MemberHead head = grammar.objects.memberHead(true);
    if (isStatic && head.isNamed("prototype")) {
      throw error("Classes may not have a static property named 'prototype'", head.key());
    }
    if (!head.hasModifier() && !at(Token.LEFT_PAREN)) {
      field(start, isStatic, head);
    } else if (!isStatic && head.isNamed("constructor")) {
      constructor(head);
    } else {
      Function function = grammar.functions.method(head, head.kind());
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
    return (next == Token.LEFT_BRACE || next == Token.STAR || ObjectParser.startsKey(next))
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
        grammar.functions.method(
            head,
            heritage == null ? FunctionKind.BASE_CONSTRUCTOR : FunctionKind.DERIVED_CONSTRUCTOR);
  }

  private void field(int start, boolean isStatic, MemberHead head) {
    if (head.isNamed("constructor")) {
      throw error("Classes may not have a field named 'constructor'", head.key());
    }
    if (head.key() instanceof PropertyKey.PrivateName name) {
      declare(name);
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
