package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.PropertyKey;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.lexer.Token;

/**
 * #sec-left-hand-side-expressions: members, calls, {@code new}, {@code super} and {@code import}.
 */
final class CallParser extends GrammarArea {
  CallParser(Grammar grammar) {
    super(grammar);
  }

  /** Takes the links that follow {@code head}. The callee of {@code new} ends before a call. */
  Expression chain(Expression head, int start, boolean allowCalls) {
    Expression result = head;
    boolean inOptionalChain = false;
    while (true) {
      if (eat(Token.DOT)) {
        result = member(result, start, false);
      } else if (at(Token.LEFT_BRACKET)) {
        result = index(result, start, false);
      } else if (at(Token.LEFT_PAREN) && allowCalls) {
        result = call(result, start, false);
      } else if (at(Token.QUESTION_DOT)) {
        if (!allowCalls) {
          throw error("Invalid optional chain from new expression; put the chain in parentheses");
        }
        inOptionalChain = true;
        result = optionalLink(result, start);
      } else if (at(Token.TEMPLATE_PART) || at(Token.TEMPLATE_END)) {
        if (inOptionalChain) {
          throw error("Invalid tagged template on optional chain");
        }
        Expression.Template template = grammar.primaries.template(true);
        result = new Expression.TaggedTemplate(spanFrom(start), result, template);
      } else if (grammar.typeScript == null || !grammar.typeScript.skipSuffix()) {
        return inOptionalChain ? new Expression.OptionalChain(result.span(), result) : result;
      }
    }
  }

  private Expression optionalLink(Expression object, int start) {
    lexer.advance();
    if (grammar.typeScript != null && grammar.typeScript.types.atOpeningAngle()) {
      grammar.typeScript.typeArguments();
      return call(object, start, true);
    }
    if (at(Token.LEFT_PAREN)) {
      return call(object, start, true);
    }
    return at(Token.LEFT_BRACKET) ? index(object, start, true) : member(object, start, true);
  }

  private Expression member(Expression object, int start, boolean optional) {
    int position = lexer.start();
    if (at(Token.PRIVATE_NAME) && !(object instanceof Expression.Super)) {
      PropertyKey.PrivateName name = privateName();
      grammar.privateNames.use(name);
      return new Expression.PrivateMember(spanFrom(start), object, name, optional, position);
    }
    String name = propertyName();
    return new Expression.Member(spanFrom(start), object, name, optional, position);
  }

  private Expression index(Expression object, int start, boolean optional) {
    int position = lexer.start();
    lexer.advance();
    Expression key = grammar.expressions.expression(true);
    expect(Token.RIGHT_BRACKET);
    return new Expression.Index(spanFrom(start), object, key, optional, position);
  }

  private Expression call(Expression callee, int start, boolean optional) {
    int position = lexer.start();
    if (callee instanceof Expression.Member member) {
      position = member.position();
    } else if (callee instanceof Expression.Identifier) {
      position = callee.span().start();
    } else if (callee instanceof Expression.PrivateMember member) {
      position = member.position();
    }
    List<Expression> arguments = arguments(false);
    return new Expression.Call(spanFrom(start), callee, arguments, optional, position);
  }

  List<Expression> arguments(boolean maybePatterns) {
    expect(Token.LEFT_PAREN);
    if (eat(Token.RIGHT_PAREN)) {
      return List.of();
    }
    List<Expression> arguments = new ArrayList<>(2);
    do {
      arguments.add(
          maybePatterns ? grammar.arrows.item() : grammar.expressions.spreadOrAssignment(false));
      separator(Token.RIGHT_PAREN);
    } while (!eat(Token.RIGHT_PAREN));
    return arguments;
  }

  Expression newExpression() {
    int start = lexer.start();
    lexer.advance();
    if (eat(Token.DOT)) {
      expectWord("target");
      if (!grammar.context.allowsNewTarget) {
        throw new ParseException("new.target is only valid in functions", start);
      }
      return new Expression.NewTarget(spanFrom(start));
    }
    int calleeStart = lexer.start();
    if ((at(Token.IMPORT) || at(Token.SUPER)) && lexer.peek().token() == Token.LEFT_PAREN) {
      throw error("Cannot use new with " + lexer.text() + "()");
    }
    descend();
    Expression callee = chain(grammar.primaries.primary(), calleeStart, false);
    List<Expression> arguments = at(Token.LEFT_PAREN) ? arguments(false) : List.of();
    if (at(Token.LEFT_BRACE) && grammar.options.extensions()) {
      arguments = new ArrayList<>(arguments);
      ParseException outerError = grammar.cover.suspend();
      arguments.add(grammar.objects.literal());
      grammar.cover.confirmExpression();
      grammar.cover.resume(outerError);
    }
    ascend();
    return new Expression.New(spanFrom(start), callee, arguments);
  }

  Expression superExpression() {
    Span keyword = take();
    if (at(Token.LEFT_PAREN)) {
      if (!grammar.context.allowsSuperCall) {
        throw new ParseException(
            "super() is only valid in the constructor of a class that extends another",
            keyword.start());
      }
      List<Expression> arguments = arguments(false);
      return new Expression.SuperCall(spanFrom(keyword.start()), arguments);
    }
    if (!grammar.context.allowsSuperProperty) {
      throw new ParseException(
          "'super' is only valid in methods and class bodies", keyword.start());
    }
    if (!at(Token.DOT) && !at(Token.LEFT_BRACKET)) {
      throw expected("'.', '[' or '(' after super");
    }
    return new Expression.Super(keyword);
  }

  Expression importExpression() {
    int start = lexer.start();
    lexer.advance();
    if (eat(Token.DOT)) {
      expectWord("meta");
      if (!grammar.isModule) {
        throw new ParseException("Cannot use 'import.meta' outside a module", start);
      }
      return new Expression.ImportMeta(spanFrom(start));
    }
    if (!eat(Token.LEFT_PAREN)) {
      throw new ParseException(
          grammar.isModule
              ? "An import statement is only valid at the top level; use import() here"
              : "Cannot use import statement outside a module",
          start);
    }
    Expression specifier = grammar.expressions.assignment();
    separator(Token.RIGHT_PAREN);
    Expression options = null;
    if (!at(Token.RIGHT_PAREN)) {
      options = grammar.expressions.assignment();
      separator(Token.RIGHT_PAREN);
    }
    expect(Token.RIGHT_PAREN);
    return new Expression.ImportCall(spanFrom(start), specifier, options);
  }
}
