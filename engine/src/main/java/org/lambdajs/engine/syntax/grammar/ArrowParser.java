package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PatternElement;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.lexer.Token;

/**
 * What may prove to be the parameters of an arrow function: a name, a list in parentheses, or a
 * call of {@code async}.
 */
final class ArrowParser extends GrammarArea {
  ArrowParser(Grammar grammar) {
    super(grammar);
  }

  /**
   * Starts at a parenthesis or an identifier that is the first token of an assignment expression.
   */
  Expression arrowOrPrimary(boolean allowIn) {
    if (at(Token.LEFT_PAREN)) {
      return arrowOrParenthesized(allowIn);
    }
    if (atAsyncFunction()) {
      return grammar.functions.expression();
    }
    int start = lexer.start();
    boolean isAsync = lexer.isWord("async");
    Expression name = identifierReference();
    if (at(Token.ARROW)) {
      return arrow(start, false, List.of(name), allowIn);
    }
    if (!isAsync || lexer.newlineBefore()) {
      return name;
    }
    if (at(Token.IDENTIFIER) && lexer.peek().token() == Token.ARROW) {
      return arrow(start, true, List.of(identifierReference()), allowIn);
    }
    if (!at(Token.LEFT_PAREN)) {
      return name;
    }
    List<Expression> arguments = grammar.calls.arguments(true);
    if (at(Token.ARROW)) {
      return arrow(start, true, arguments, allowIn);
    }
    grammar.cover.confirmExpression();
    return new Expression.Call(spanFrom(start), name, arguments, false, start);
  }

  private Expression arrowOrParenthesized(boolean allowIn) {
    int start = lexer.start();
    lexer.advance();
    int innerStart = lexer.start();
    List<Expression> items = new ArrayList<>(2);
    boolean endsWithItem = false;
    while (!at(Token.RIGHT_PAREN)) {
      items.add(grammar.expressions.spreadOrAssignment(true));
      endsWithItem = at(Token.RIGHT_PAREN);
      if (!endsWithItem && !eat(Token.COMMA)) {
        throw expected("')'");
      }
    }
    int innerEnd = lexer.previousEnd();
    int closer = lexer.start();
    lexer.advance();
    if (at(Token.ARROW)) {
      return arrow(start, false, items, allowIn);
    }
    if (!endsWithItem) {
      throw new ParseException("Unexpected token ')'; expected an expression", closer);
    }
    for (Expression item : items) {
      if (item instanceof Expression.Spread) {
        throw error("Unexpected token '...'; expected an expression", item);
      }
    }
    grammar.cover.confirmExpression();
    Expression inner =
        items.size() == 1
            ? items.get(0)
            : new Expression.Sequence(new Span(innerStart, innerEnd), items);
    grammar.cover.noteParenthesized(inner);
    return inner;
  }

  private Expression arrow(int start, boolean isAsync, List<Expression> items, boolean allowIn) {
    if (lexer.newlineBefore()) {
      throw error("The => of an arrow function must be on the line where its parameters end");
    }
    FunctionParser.checkNoSuspensionSince(start, grammar.context);
    if (isAsync && grammar.context.lastAwaitName >= start) {
      throw new ParseException(
          "'await' is a reserved word in an async function", grammar.context.lastAwaitName);
    }
    grammar.cover.confirmPattern();
    List<PatternElement> elements = new ArrayList<>(items.size());
    Pattern rest = null;
    for (Expression item : items) {
      if (item instanceof Expression.Spread spread) {
        rest = grammar.cover.toRest(spread);
      } else {
        elements.add(grammar.cover.toElement(item));
      }
    }
    lexer.advance();
    Function function =
        grammar.functions.arrow(start, isAsync, new Parameters(elements, rest), allowIn);
    return new Expression.FunctionExpression(function.span(), function);
  }
}
