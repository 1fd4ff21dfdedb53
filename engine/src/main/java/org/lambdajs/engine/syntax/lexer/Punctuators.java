package org.lambdajs.engine.syntax.lexer;

import org.lambdajs.engine.syntax.ParseException;

/** Finds the longest punctuator at a place. */
final class Punctuators {
  private Punctuators() {}

  static Token match(char[] chars, int at) {
    char first = chars[at];
    boolean assigns = chars[at + 1] == '=';
    boolean doubled = chars[at + 1] == first;
    return switch (first) {
      case '(' -> Token.LEFT_PAREN;
      case ')' -> Token.RIGHT_PAREN;
      case '[' -> Token.LEFT_BRACKET;
      case ']' -> Token.RIGHT_BRACKET;
      case '{' -> Token.LEFT_BRACE;
      case '}' -> Token.RIGHT_BRACE;
      case ';' -> Token.SEMICOLON;
      case ',' -> Token.COMMA;
      case ':' -> Token.COLON;
      case '~' -> Token.TILDE;
      case '.' -> doubled && chars[at + 2] == '.' ? Token.ELLIPSIS : Token.DOT;
      case '+' -> doubled ? Token.INCREMENT : assigns ? Token.PLUS_ASSIGN : Token.PLUS;
      case '-' -> doubled ? Token.DECREMENT : assigns ? Token.MINUS_ASSIGN : Token.MINUS;
      case '/' -> assigns ? Token.SLASH_ASSIGN : Token.SLASH;
      case '%' -> assigns ? Token.PERCENT_ASSIGN : Token.PERCENT;
      case '^' -> assigns ? Token.BIT_XOR_ASSIGN : Token.BIT_XOR;
      default ->
          doubled
              ? matchDoubled(chars, at)
              : assigns ? matchBeforeEquals(chars, at) : matchSingle(chars, at);
    };
  }

  private static Token matchDoubled(char[] chars, int at) {
    boolean assigns = chars[at + 2] == '=';
    return switch (chars[at]) {
      case '=' -> assigns ? Token.STRICT_EQUAL : Token.EQUAL;
      case '&' -> assigns ? Token.AND_ASSIGN : Token.AND;
      case '|' -> assigns ? Token.OR_ASSIGN : Token.OR;
      case '?' -> assigns ? Token.COALESCE_ASSIGN : Token.COALESCE;
      case '*' -> assigns ? Token.EXPONENT_ASSIGN : Token.EXPONENT;
      case '<' -> assigns ? Token.SHIFT_LEFT_ASSIGN : Token.SHIFT_LEFT;
      case '>' -> {
        if (chars[at + 2] == '>') {
          yield chars[at + 3] == '='
              ? Token.SHIFT_RIGHT_UNSIGNED_ASSIGN
              : Token.SHIFT_RIGHT_UNSIGNED;
        }
        yield assigns ? Token.SHIFT_RIGHT_ASSIGN : Token.SHIFT_RIGHT;
      }
      default -> matchSingle(chars, at);
    };
  }

  private static Token matchBeforeEquals(char[] chars, int at) {
    return switch (chars[at]) {
      case '!' -> chars[at + 2] == '=' ? Token.STRICT_NOT_EQUAL : Token.NOT_EQUAL;
      case '&' -> Token.BIT_AND_ASSIGN;
      case '|' -> Token.BIT_OR_ASSIGN;
      case '*' -> Token.STAR_ASSIGN;
      case '<' -> Token.LESS_EQUAL;
      case '>' -> Token.GREATER_EQUAL;
      default -> matchSingle(chars, at);
    };
  }

  private static Token matchSingle(char[] chars, int at) {
    return switch (chars[at]) {
      case '=' -> chars[at + 1] == '>' ? Token.ARROW : Token.ASSIGN;
      // In a?.5:b the dot belongs to the number.
      case '?' ->
          chars[at + 1] == '.' && !Characters.isDigit(chars[at + 2])
              ? Token.QUESTION_DOT
              : Token.QUESTION;
      case '!' -> Token.NOT;
      case '&' -> Token.BIT_AND;
      case '|' -> Token.BIT_OR;
      case '*' -> Token.STAR;
      case '<' -> Token.LESS;
      case '>' -> Token.GREATER;
      default -> throw new ParseException(Characters.describeUnexpected(chars[at]), at);
    };
  }
}
