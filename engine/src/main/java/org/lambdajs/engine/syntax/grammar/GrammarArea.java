package org.lambdajs.engine.syntax.grammar;

import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.Parser;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.PropertyKey;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.lexer.Lexer;
import org.lambdajs.engine.syntax.lexer.Token;

/** The base of each part of the parser: matching tokens, counting depth and checking names. */
abstract class GrammarArea {
  final Grammar grammar;
  final Lexer lexer;

  GrammarArea(Grammar grammar) {
    this.grammar = grammar;
    this.lexer = grammar.lexer;
  }

  final boolean at(Token token) {
    return lexer.token() == token;
  }

  final boolean eat(Token token) {
    if (lexer.token() != token) {
      return false;
    }
    lexer.advance();
    return true;
  }

  final boolean eatWord(String word) {
    return lexer.isWord(word) && eat(Token.IDENTIFIER);
  }

  final void expect(Token token) {
    if (!eat(token)) {
      throw expected("'" + token.text() + "'");
    }
  }

  final void expectWord(String word) {
    if (!eatWord(word)) {
      throw expected("'" + word + "'");
    }
  }

  /** Passes the comma after an item of a list, unless the list closes here. */
  final void separator(Token closer) {
    if (!at(closer) && !eat(Token.COMMA)) {
      throw expected("',' or '" + closer.text() + "'");
    }
  }

  /** #sec-automatic-semicolon-insertion */
  final boolean atStatementEnd() {
    return at(Token.SEMICOLON) || at(Token.RIGHT_BRACE) || at(Token.END) || lexer.newlineBefore();
  }

  final void semicolon() {
    if (!eat(Token.SEMICOLON) && !atStatementEnd()) {
      throw expected("';'");
    }
  }

  /** From {@code start} to the end of the last token that was passed. */
  final Span spanFrom(int start) {
    return new Span(start, lexer.previousEnd());
  }

  /** Passes the current token and returns its span. */
  final Span take() {
    int start = lexer.start();
    lexer.advance();
    return spanFrom(start);
  }

  /** Every cycle of calls in the parser passes through here. */
  final void descend() {
    if (++grammar.depth > Parser.MAX_NESTING) {
      throw error("The code is nested too deeply: the limit is " + Parser.MAX_NESTING + " levels");
    }
  }

  final void ascend() {
    grammar.depth--;
  }

  final ParseException error(String message) {
    return new ParseException(message, lexer.start());
  }

  static ParseException error(String message, Node node) {
    return new ParseException(message, node.span().start());
  }

  /** The error for the current token, where {@code what} should have been. */
  final ParseException expected(String what) {
    int await = grammar.context.lastAwaitName;
    if (await >= 0 && await + "await".length() == lexer.previousEnd()) {
      return new ParseException(FunctionContext.MISPLACED_AWAIT, await);
    }
    Token token = lexer.token();
    if (token == Token.ESCAPED_KEYWORD) {
      return error("The keyword '" + lexer.text() + "' must not contain escaped characters");
    }
    String found =
        switch (token) {
          case END, NUMBER, BIGINT, STRING, TEMPLATE_PART, TEMPLATE_END -> token.text();
          case IDENTIFIER, PRIVATE_NAME -> token.text() + " '" + lexer.text() + "'";
          default -> "token '" + token.text() + "'";
        };
    return error("Unexpected " + found + "; expected " + what);
  }

  /** Passes a number or a string, whose legacy octal forms strict code refuses. */
  final Span takeLiteral() {
    ParseException legacyForm = lexer.conditionalError();
    if (legacyForm != null && grammar.context.strict) {
      throw legacyForm;
    }
    return take();
  }

  /** Any word, reserved or not. */
  final String propertyName() {
    if (!lexer.token().isWord()) {
      throw expected("a name");
    }
    String name = lexer.text();
    lexer.advance();
    return name;
  }

  /** An identifier that the caller has yet to check against its context. */
  final Expression.Identifier uncheckedIdentifier() {
    if (!at(Token.IDENTIFIER)) {
      throw expected(lexer.token().isWord() ? "a name that is not a reserved word" : "a name");
    }
    String name = lexer.text();
    return new Expression.Identifier(take(), name);
  }

  final Expression.Identifier identifierReference() {
    Expression.Identifier identifier = uncheckedIdentifier();
    grammar.context.checkReference(identifier);
    return identifier;
  }

  /** The name itself, unless it means a property of an enum or a namespace. */
  final Expression reference(Expression.Identifier name) {
    TypeScript typeScript = grammar.typeScript;
    return typeScript == null ? name : typeScript.noteReference(name);
  }

  /** Whether the parameters of a method start here, or its type parameters. */
  final boolean atParameters() {
    return at(Token.LEFT_PAREN) || (grammar.typeScript != null && at(Token.LESS));
  }

  final Expression.Identifier bindingIdentifier() {
    Expression.Identifier identifier = uncheckedIdentifier();
    grammar.context.checkBinding(identifier);
    return identifier;
  }

  final PropertyKey.PrivateName privateName() {
    String name = lexer.text();
    return new PropertyKey.PrivateName(take(), name);
  }

  final boolean atAsyncFunction() {
    if (!lexer.isWord("async")) {
      return false;
    }
    Lexer next = lexer.peek();
    return next.token() == Token.FUNCTION && !next.newlineBefore();
  }
}
