package org.lambdajs.engine.syntax.grammar;

import static org.lambdajs.engine.runtime.value.Root.NULL;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.RegExpValidator;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.lexer.Token;

/** #sec-primary-expression */
final class PrimaryParser extends GrammarArea {
  PrimaryParser(Grammar grammar) {
    super(grammar);
  }

  Expression primary() {
    return switch (lexer.token()) {
      case IDENTIFIER ->
          atAsyncFunction() ? grammar.functions.expression() : reference(identifierReference());
      case NUMBER -> number();
      case STRING -> string();
      case BIGINT -> bigInt();
      case THIS -> new Expression.This(take());
      case NULL -> new Expression.NullLiteral(take());
      case TRUE -> new Expression.BooleanLiteral(take(), true);
      case FALSE -> new Expression.BooleanLiteral(take(), false);
      case LEFT_PAREN -> parenthesized();
      case LEFT_BRACKET -> array();
      case LEFT_BRACE -> grammar.objects.literal();
      case FUNCTION -> grammar.functions.expression();
      case CLASS -> new ClassParser(grammar).expression();
      case NEW -> grammar.calls.newExpression();
      case SUPER -> grammar.calls.superExpression();
      case IMPORT -> grammar.calls.importExpression();
      case SLASH, SLASH_ASSIGN -> regExp();
      case TEMPLATE_PART, TEMPLATE_END -> template(false);
      default -> throw expected("an expression");
    };
  }

  private Expression number() {
    double value = lexer.number();
    return new Expression.NumberLiteral(takeLiteral(), value);
  }

  private Expression string() {
    String value = lexer.text();
    return new Expression.StringLiteral(takeLiteral(), value);
  }

  private Expression bigInt() {
    BigInteger value = lexer.bigInt();
    return new Expression.BigIntLiteral(take(), value);
  }

  /** Parentheses where no arrow function can start. */
  private Expression parenthesized() {
    int start = lexer.start();
    lexer.advance();
    if (at(Token.RIGHT_PAREN) && lexer.peek().token() == Token.ARROW) {
      throw new ParseException(
          "As an operand, an arrow function needs parentheses around it", start);
    }
    Expression inner = grammar.expressions.expression(true);
    expect(Token.RIGHT_PAREN);
    grammar.cover.noteParenthesized(inner);
    return inner;
  }

  private Expression array() {
    int start = lexer.start();
    lexer.advance();
    List<@Nullable Expression> elements = new ArrayList<>();
    while (!eat(Token.RIGHT_BRACKET)) {
      elements.add(at(Token.COMMA) ? null : grammar.expressions.spreadOrAssignment(true));
      separator(Token.RIGHT_BRACKET);
    }
    return new Expression.ArrayLiteral(spanFrom(start), elements);
  }

  private Expression regExp() {
    lexer.rescanAsRegExp();
    String pattern = lexer.rawText();
    String flags = lexer.text();
    RegExpValidator validator = grammar.options.regExpValidator();
    String problem = validator == null ? null : validator.findError(pattern, flags, lexer.progress);
    if (problem != null) {
      throw error(problem);
    }
    return new Expression.RegExpLiteral(take(), pattern, flags);
  }

  Expression.Template template(boolean tagged) {
    int start = lexer.start();
    List<@Nullable String> cooked = new ArrayList<>();
    List<String> raw = new ArrayList<>();
    List<Expression> substitutions = new ArrayList<>();
    while (true) {
      ParseException invalidEscape = lexer.conditionalError();
      if (invalidEscape != null && !tagged) {
        throw invalidEscape;
      }
      cooked.add(invalidEscape == null ? lexer.text() : null);
      raw.add(lexer.rawText());
      if (eat(Token.TEMPLATE_END)) {
        return new Expression.Template(spanFrom(start), cooked, raw, substitutions);
      }
      lexer.advance();
      substitutions.add(grammar.expressions.expression(true));
      if (!at(Token.RIGHT_BRACE)) {
        throw expected("'}' to close the substitution");
      }
      lexer.rescanAsTemplate();
    }
  }
}
