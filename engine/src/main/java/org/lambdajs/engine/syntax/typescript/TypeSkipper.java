package org.lambdajs.engine.syntax.typescript;

import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.Parser;
import org.lambdajs.engine.syntax.lexer.Lexer;
import org.lambdajs.engine.syntax.lexer.Token;

/**
 * Passes over types, and builds nothing. Each method says whether the text had the form. It leaves
 * the lexer where it failed and throws nothing, because every {@code a < b} is tried as a type.
 */
public final class TypeSkipper {
  private final Lexer lexer;
  private int depth;
  private String missing = "a type";

  public TypeSkipper(Lexer lexer) {
    this.lexer = lexer;
  }

  /** What should have stood where the last method failed. */
  public String missing() {
    return missing;
  }

  public boolean type() {
    return type(true);
  }

  /** A colon and a type, if they stand here. */
  public boolean annotation() {
    return !eat(Token.COLON) || type(true);
  }

  /** A colon and a type or a predicate, if they stand here. */
  public boolean returnAnnotation() {
    return !eat(Token.COLON) || returnType();
  }

  /** The type after {@code extends} can't be conditional, since the {@code ?} is not its own. */
  private boolean type(boolean mayBeConditional) {
    descend();
    try {
      do {
        if (!union(mayBeConditional)) {
          return false;
        }
        if (!mayBeConditional || lexer.newlineBefore() || !eat(Token.EXTENDS)) {
          return true;
        }
      } while (type(false) && trueBranch());
      return false;
    } finally {
      depth--;
    }
  }

  private void descend() {
    if (depth == Parser.MAX_NESTING) {
      throw new ParseException(
          "The type is nested too deeply: the limit is " + Parser.MAX_NESTING + " levels",
          lexer.start());
    }
    depth++;
  }

  private boolean trueBranch() {
    return need(Token.QUESTION) && type(true) && need(Token.COLON);
  }

  private boolean union(boolean mayBeConditional) {
    eat(Token.BIT_OR);
    do {
      eat(Token.BIT_AND);
      if (!operand(mayBeConditional)) {
        return false;
      }
    } while (eat(Token.BIT_OR) || at(Token.BIT_AND));
    return true;
  }

  private boolean operand(boolean mayBeConditional) {
    while (lexer.isWord("keyof") || lexer.isWord("readonly") || lexer.isWord("unique")) {
      lexer.advance();
    }
    if (lexer.isWord("infer") && lexer.peek().token() == Token.IDENTIFIER) {
      return inferred(mayBeConditional);
    }
    if (lexer.isWord("abstract") && lexer.peek().token() == Token.NEW) {
      lexer.advance();
    }
    if (eat(Token.NEW) || at(Token.LESS) || (at(Token.LEFT_PAREN) && atParameters())) {
      return typeParameters() && parameters() && need(Token.ARROW) && returnType();
    }
    boolean isSound = primary();
    while (isSound && !lexer.newlineBefore() && eat(Token.LEFT_BRACKET)) {
      isSound = eat(Token.RIGHT_BRACKET) || (type(true) && need(Token.RIGHT_BRACKET));
    }
    return isSound;
  }

  /** What looks like the constraint of {@code infer T} may prove to be a condition. */
  private boolean inferred(boolean mayBeConditional) {
    lexer.advance();
    lexer.advance();
    return !eat(Token.EXTENDS)
        || (type(false)
            && (!mayBeConditional || !at(Token.QUESTION) || (trueBranch() && type(true))));
  }

  /** Tells the parameters of a function type from a type in parentheses. */
  private boolean atParameters() {
    int mark = lexer.previousEnd();
    lexer.advance();
    boolean found =
        at(Token.RIGHT_PAREN)
            || at(Token.ELLIPSIS)
            || (parameterName()
                && (at(Token.COLON)
                    || at(Token.COMMA)
                    || at(Token.QUESTION)
                    || (eat(Token.RIGHT_PAREN) && at(Token.ARROW))));
    lexer.rewind(mark);
    return found;
  }

  private boolean returnType() {
    if (at(Token.IDENTIFIER) || at(Token.THIS)) {
      Lexer next = lexer.peek();
      if (!next.newlineBefore() && next.isWord("is")) {
        lexer.advance();
        lexer.advance();
      } else if (lexer.isWord("asserts")
          && !next.newlineBefore()
          && (next.token() == Token.IDENTIFIER || next.token() == Token.THIS)) {
        lexer.advance();
        lexer.advance();
        return !eatWord("is") || type(true);
      }
    }
    return type(true);
  }

  private boolean primary() {
    return switch (lexer.token()) {
      case IDENTIFIER -> isPrimitive(lexer.spelling()) ? primitive() : reference();
      case STRING, NUMBER, BIGINT, TRUE, FALSE, NULL, VOID, THIS, CONST -> pass();
      case MINUS -> pass() && (eat(Token.BIGINT) || eat(Token.NUMBER) || fail("a number"));
      case TEMPLATE_PART, TEMPLATE_END -> template();
      case TYPEOF -> pass() && reference();
      case IMPORT -> reference();
      case LEFT_PAREN -> pass() && type(true) && need(Token.RIGHT_PAREN);
      case LEFT_BRACKET -> tuple();
      case LEFT_BRACE -> members();
      default -> fail("a type");
    };
  }

  private static boolean isPrimitive(String name) {
    return switch (name) {
      case "any", "unknown", "never", "undefined", "object" -> true;
      case "string", "number", "bigint", "boolean", "symbol" -> true;
      default -> false;
    };
  }

  /** It takes no arguments, so {@code n as number < 5} compares. */
  private boolean primitive() {
    return pass() && (!eat(Token.DOT) || reference());
  }

  /** A name with its dots and type arguments, which may start with {@code import("module")}. */
  public boolean reference() {
    boolean isSound = eat(Token.IMPORT) ? brackets(Token.LEFT_PAREN) : word();
    while (isSound && eat(Token.DOT)) {
      isSound = eat(Token.PRIVATE_NAME) || word();
    }
    return isSound
        && (lexer.newlineBefore() || !atOpeningAngle() || (openArguments() && closingAngle()));
  }

  public boolean atOpeningAngle() {
    return at(Token.LESS) || at(Token.SHIFT_LEFT);
  }

  /** Type arguments from their {@code <}, up to but without their {@code >}. */
  public boolean openArguments() {
    lexer.advanceOneCharacter();
    do {
      if (!type(true)) {
        return false;
      }
    } while (eat(Token.COMMA));
    return true;
  }

  public boolean closingAngle() {
    if (!lexer.token().text().startsWith(">")) {
      return fail("'>'");
    }
    lexer.advanceOneCharacter();
    return true;
  }

  /** Type parameters, if they stand here. */
  public boolean typeParameters() {
    if (!eat(Token.LESS)) {
      return true;
    }
    do {
      while (at(Token.CONST) || at(Token.IN) || (lexer.isWord("out") && nameFollows())) {
        lexer.advance();
      }
      if (!(eat(Token.IDENTIFIER) || fail("the name of a type parameter"))
          || (eat(Token.EXTENDS) && !type(true))
          || (eat(Token.ASSIGN) && !type(true))) {
        return false;
      }
    } while (eat(Token.COMMA) && !at(Token.GREATER));
    return closingAngle();
  }

  private boolean nameFollows() {
    return lexer.peek().token() == Token.IDENTIFIER;
  }

  /** All that follows the name of a function that has no body. */
  public boolean signature() {
    return typeParameters() && parameters() && returnAnnotation();
  }

  private boolean parameters() {
    boolean isSound = need(Token.LEFT_PAREN);
    while (isSound && !eat(Token.RIGHT_PAREN)) {
      eat(Token.ELLIPSIS);
      isSound = parameterName() && optionalAnnotation() && separator(Token.RIGHT_PAREN);
    }
    return isSound;
  }

  private boolean parameterName() {
    return at(Token.LEFT_BRACE) || at(Token.LEFT_BRACKET)
        ? brackets(lexer.token())
        : eat(Token.IDENTIFIER) || eat(Token.THIS) || fail("the name of a parameter");
  }

  private boolean optionalAnnotation() {
    eat(Token.QUESTION);
    return annotation();
  }

  private boolean tuple() {
    boolean isSound = pass();
    while (isSound && !eat(Token.RIGHT_BRACKET)) {
      eat(Token.ELLIPSIS);
      isSound = atElementLabel() ? pass() && optionalAnnotation() : type(true);
      isSound = isSound && optionalMark() && separator(Token.RIGHT_BRACKET);
    }
    return isSound;
  }

  private boolean optionalMark() {
    return !at(Token.QUESTION) || pass();
  }

  private boolean atElementLabel() {
    if (!lexer.token().isWord()) {
      return false;
    }
    Lexer next = lexer.peek();
    return (next.token() == Token.QUESTION ? next.peek() : next).token() == Token.COLON;
  }

  private boolean template() {
    while (eat(Token.TEMPLATE_PART)) {
      if (!type(true) || !(at(Token.RIGHT_BRACE) || fail("'}'"))) {
        return false;
      }
      lexer.rescanAsTemplate();
    }
    return pass();
  }

  /** The braces of an object type, a mapped type or an interface. */
  public boolean members() {
    boolean isSound = need(Token.LEFT_BRACE);
    while (isSound && !eat(Token.RIGHT_BRACE)) {
      isSound =
          member()
              && (eat(Token.SEMICOLON)
                  || eat(Token.COMMA)
                  || at(Token.RIGHT_BRACE)
                  || lexer.newlineBefore()
                  || fail("';' or '}'"));
    }
    return isSound;
  }

  private boolean member() {
    eatSign();
    if ((lexer.isWord("readonly") || lexer.isWord("get") || lexer.isWord("set"))
        && lexer.peek().token().startsPropertyKey()) {
      lexer.advance();
    }
    if (!at(Token.LEFT_PAREN) && !at(Token.LESS) && !key()) {
      return false;
    }
    eatSign();
    eat(Token.QUESTION);
    return at(Token.LEFT_PAREN) || at(Token.LESS) ? signature() : annotation();
  }

  private void eatSign() {
    if (at(Token.PLUS) || at(Token.MINUS)) {
      lexer.advance();
    }
  }

  private boolean key() {
    if (!at(Token.LEFT_BRACKET)) {
      return lexer.token().startsPropertyKey() ? pass() : fail("a property name");
    }
    Token afterName = lexer.peek().token().isWord() ? lexer.peek().peek().token() : Token.END;
    if (afterName != Token.IN && afterName != Token.COLON) {
      return brackets(Token.LEFT_BRACKET);
    }
    lexer.advance();
    lexer.advance();
    lexer.advance();
    return type(true) && (!eatWord("as") || type(true)) && need(Token.RIGHT_BRACKET);
  }

  /** Whatever stands between {@code opener} and its partner, where no regular expression can. */
  public boolean brackets(Token opener) {
    Token closer =
        switch (opener) {
          case LEFT_PAREN -> Token.RIGHT_PAREN;
          case LEFT_BRACKET -> Token.RIGHT_BRACKET;
          default -> Token.RIGHT_BRACE;
        };
    descend();
    try {
      boolean isSound = need(opener);
      while (isSound && !eat(closer)) {
        isSound =
            switch (lexer.token()) {
              case LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE -> brackets(lexer.token());
              case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, END -> need(closer);
              case TEMPLATE_PART -> template();
              default -> pass();
            };
      }
      return isSound;
    } finally {
      depth--;
    }
  }

  private boolean separator(Token closer) {
    return eat(Token.COMMA) || at(closer) || need(closer);
  }

  private boolean word() {
    return lexer.token().isWord() ? pass() : fail("a name");
  }

  private boolean at(Token token) {
    return lexer.token() == token;
  }

  private boolean pass() {
    lexer.advance();
    return true;
  }

  private boolean eat(Token token) {
    return at(token) && pass();
  }

  private boolean eatWord(String word) {
    return lexer.isWord(word) && pass();
  }

  private boolean need(Token token) {
    return eat(token) || fail("'" + token.text() + "'");
  }

  private boolean fail(String what) {
    missing = what;
    return false;
  }
}
