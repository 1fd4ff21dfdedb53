package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.runtime.value.NamePool;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.ObjectMember;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PropertyKey;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.lexer.Lexer;
import org.lambdajs.engine.syntax.lexer.Token;

/** Object literals, and the keys and modifiers that they share with classes and patterns. */
final class ObjectParser extends GrammarArea {
  ObjectParser(Grammar grammar) {
    super(grammar);
  }

  Expression literal() {
    int start = lexer.start();
    lexer.advance();
    List<ObjectMember> members = new ArrayList<>();
    boolean hasPrototype = false;
    while (!eat(Token.RIGHT_BRACE)) {
      ObjectMember member = at(Token.ELLIPSIS) ? spread() : member();
      if (member instanceof ObjectMember.Prototype) {
        if (hasPrototype) {
          grammar.cover.noteErrorUnlessPattern(
              "Duplicate __proto__ fields are not allowed in object literals",
              member.span().start());
        }
        hasPrototype = true;
      }
      members.add(member);
      separator(Token.RIGHT_BRACE);
    }
    return new Expression.ObjectLiteral(spanFrom(start), members);
  }

  private ObjectMember spread() {
    int start = lexer.start();
    lexer.advance();
    Expression argument = grammar.expressions.assignment();
    ObjectMember spread = new ObjectMember.SpreadProperty(spanFrom(start), argument);
    if (at(Token.COMMA)) {
      grammar.cover.noteCommaAfterSpread(spread);
    }
    return spread;
  }

  private ObjectMember member() {
    boolean startsWithIdentifier = at(Token.IDENTIFIER);
    MemberHead head = memberHead(false);
    if (head.hasModifier() || atParameters()) {
      Function method = grammar.functions.method(head, head.kind());
      return new ObjectMember.Method(method.span(), head.key(), method);
    }
    if (startsWithIdentifier && !at(Token.COLON)) {
      return shorthand((PropertyKey.Named) head.key());
    }
    expect(Token.COLON);
    Expression value = grammar.expressions.assignment(true, true);
    Span span = spanFrom(head.start());
    return head.isNamed("__proto__")
        ? new ObjectMember.Prototype(span, value)
        : new ObjectMember.Property(span, head.key(), value);
  }

  private ObjectMember shorthand(PropertyKey.Named key) {
    Expression.Identifier variable = new Expression.Identifier(key.span(), key.name());
    grammar.context.checkReference(variable);
    int position = lexer.start();
    if (!eat(Token.ASSIGN)) {
      return new ObjectMember.Property(key.span(), key, reference(variable));
    }
    grammar.cover.noteErrorUnlessPattern(
        "Invalid shorthand property initializer; write ':' instead of '='", position);
    grammar.context.checkAssignable(variable);
    Expression initializer = grammar.expressions.assignment();
    Span span = spanFrom(key.span().start());
    Expression place = reference(variable);
    Pattern target = place instanceof Pattern name ? name : new Pattern.Target(place.span(), place);
    return new ObjectMember.Property(
        span, key, new Expression.Assignment(span, target, initializer, position));
  }

  MemberHead memberHead(boolean inClass) {
    int start = lexer.start();
    boolean isAsync = false;
    FunctionKind kind = FunctionKind.METHOD;
    if (lexer.isWord("async")) {
      Lexer next = lexer.peek();
      isAsync =
          !next.newlineBefore() && (next.token() == Token.STAR || next.token().startsPropertyKey());
    } else if ((lexer.isWord("get") || lexer.isWord("set"))
        && lexer.peek().token().startsPropertyKey()) {
      kind = lexer.isWord("get") ? FunctionKind.GETTER : FunctionKind.SETTER;
    }
    if (isAsync || kind != FunctionKind.METHOD) {
      lexer.advance();
    }
    boolean isGenerator = eat(Token.STAR);
    PropertyKey key = inClass && at(Token.PRIVATE_NAME) ? privateName() : key();
    return new MemberHead(start, kind, isAsync, isGenerator, key);
  }

  PropertyKey key() {
    if (lexer.token().isWord() || at(Token.STRING)) {
      String name = lexer.text();
      return new PropertyKey.Named(takeLiteral(), name);
    }
    if (at(Token.NUMBER)) {
      double value = lexer.number();
      return new PropertyKey.Numeric(takeLiteral(), value);
    }
    if (at(Token.BIGINT)) {
      String digits = NamePool.intern(lexer.bigInt().toString());
      return new PropertyKey.Named(take(), digits);
    }
    int start = lexer.start();
    if (!eat(Token.LEFT_BRACKET)) {
      throw expected("a property name");
    }
    Expression expression = grammar.expressions.assignment();
    expect(Token.RIGHT_BRACKET);
    return new PropertyKey.Computed(spanFrom(start), expression);
  }
}
