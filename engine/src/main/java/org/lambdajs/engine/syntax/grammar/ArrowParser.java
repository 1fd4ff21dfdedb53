package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
   * Starts at a parenthesis or an identifier that is the first token of an assignment expression,
   * but for any type parameters since {@code start}.
   */
  Expression arrowOrPrimary(int start, boolean allowIn) {
    if (at(Token.LEFT_PAREN)) {
      return arrowOrParenthesized(start, allowIn);
    }
    if (atAsyncFunction()) {
      return grammar.functions.expression();
    }
    boolean isAsync = lexer.isWord("async");
    Expression.Identifier name = identifierReference();
    if (at(Token.ARROW)) {
      return arrow(start, false, List.of(name), allowIn);
    }
    if (!isAsync || lexer.newlineBefore()) {
      return reference(name);
    }
    if (at(Token.IDENTIFIER) && lexer.peek().token() == Token.ARROW) {
      return arrow(start, true, List.of(identifierReference()), allowIn);
    }
    if (!at(Token.LEFT_PAREN)
        && (grammar.typeScript == null || !grammar.typeScript.skipArrowTypeParameters())) {
      return reference(name);
    }
    List<Expression> arguments = grammar.calls.arguments(true);
    Expression arrow = arrowAfterList(start, true, arguments, allowIn);
    if (arrow != null) {
      return arrow;
    }
    grammar.cover.confirmExpression();
    return new Expression.Call(spanFrom(start), reference(name), arguments, false, start);
  }

  /** An expression in a list that may prove to be parameters. */
  Expression item() {
    Expression item = grammar.expressions.spreadOrAssignment(true);
    return grammar.typeScript == null ? item : grammar.typeScript.typedParameter(item);
  }

  private Expression arrowOrParenthesized(int start, boolean allowIn) {
    lexer.advance();
    int innerStart = lexer.start();
    List<Expression> items = new ArrayList<>(2);
    boolean endsWithItem = false;
    while (!at(Token.RIGHT_PAREN)) {
      items.add(item());
      endsWithItem = at(Token.RIGHT_PAREN);
      if (!endsWithItem && !eat(Token.COMMA)) {
        throw expected("')'");
      }
    }
    int innerEnd = lexer.previousEnd();
    int closer = lexer.start();
    lexer.advance();
    Expression arrow = arrowAfterList(start, false, items, allowIn);
    if (arrow != null) {
      return arrow;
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
    // The parentheses of (x as T) go with the type.
    if (!(inner instanceof Expression.Identifier) || inner.span().end() == innerEnd) {
      grammar.cover.noteParenthesized(inner);
    }
    return inner;
  }

  /** Null if the list that has just ended was no parameters. */
  private @Nullable Expression arrowAfterList(
      int start, boolean isAsync, List<Expression> items, boolean allowIn) {
    TypeScript typeScript = grammar.typeScript;
    int colon = typeScript == null ? -1 : typeScript.skipArrowReturnType(items);
    if (typeScript == null || colon < 0) {
      return at(Token.ARROW) ? arrow(start, isAsync, items, allowIn) : null;
    }
    Expression arrow = arrow(start, isAsync, items, allowIn);
    typeScript.noteArrowWithReturnType(colon);
    return arrow;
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
    Parameters parameters = toParameters(items);
    expect(Token.ARROW);
    Function function = grammar.functions.arrow(start, isAsync, parameters, allowIn);
    return new Expression.FunctionExpression(function.span(), function);
  }

  Parameters toParameters(List<Expression> items) {
    List<PatternElement> elements = new ArrayList<>(items.size());
    Pattern rest = null;
    for (Expression item : items) {
      if (item instanceof Expression.Spread spread) {
        rest = grammar.cover.toRest(spread);
      } else {
        elements.add(grammar.cover.toElement(item));
      }
    }
    return new Parameters(elements, rest);
  }
}
