package org.lambdajs.engine.syntax.lexer;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.BinaryOperator;
import org.lambdajs.engine.syntax.ast.LogicalOperator;

/**
 * The kinds of token. Words that are keywords only in some places, such as {@code let}, are
 * identifiers.
 */
public enum Token {
  END("end of input"),
  NUMBER("number"),
  BIGINT("number"),
  STRING("string"),
  /** A part of a template that ends where a substitution starts. */
  TEMPLATE_PART("template string"),
  /** A part of a template that ends with the backtick. */
  TEMPLATE_END("template string"),
  PRIVATE_NAME("private name"),

  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  LEFT_BRACE("{"),
  RIGHT_BRACE("}"),
  DOT("."),
  ELLIPSIS("..."),
  SEMICOLON(";"),
  COMMA(","),
  COLON(":"),
  QUESTION("?"),
  QUESTION_DOT("?."),
  ARROW("=>"),
  NOT("!"),
  TILDE("~"),
  INCREMENT("++"),
  DECREMENT("--"),

  COALESCE("??", 1, LogicalOperator.COALESCE),
  OR("||", 2, LogicalOperator.OR),
  AND("&&", 3, LogicalOperator.AND),
  BIT_OR("|", 4, BinaryOperator.BIT_OR),
  BIT_XOR("^", 5, BinaryOperator.BIT_XOR),
  BIT_AND("&", 6, BinaryOperator.BIT_AND),
  EQUAL("==", 7, BinaryOperator.EQUAL),
  NOT_EQUAL("!=", 7, BinaryOperator.NOT_EQUAL),
  STRICT_EQUAL("===", 7, BinaryOperator.STRICT_EQUAL),
  STRICT_NOT_EQUAL("!==", 7, BinaryOperator.STRICT_NOT_EQUAL),
  LESS("<", 8, BinaryOperator.LESS),
  LESS_EQUAL("<=", 8, BinaryOperator.LESS_EQUAL),
  GREATER(">", 8, BinaryOperator.GREATER),
  GREATER_EQUAL(">=", 8, BinaryOperator.GREATER_EQUAL),
  SHIFT_LEFT("<<", 9, BinaryOperator.SHIFT_LEFT),
  SHIFT_RIGHT(">>", 9, BinaryOperator.SHIFT_RIGHT),
  SHIFT_RIGHT_UNSIGNED(">>>", 9, BinaryOperator.SHIFT_RIGHT_UNSIGNED),
  PLUS("+", 10, BinaryOperator.ADD),
  MINUS("-", 10, BinaryOperator.SUBTRACT),
  STAR("*", 11, BinaryOperator.MULTIPLY),
  SLASH("/", 11, BinaryOperator.DIVIDE),
  PERCENT("%", 11, BinaryOperator.REMAINDER),
  EXPONENT("**", 12, BinaryOperator.EXPONENT),

  // isAssignment() relies on the order of this group.
  ASSIGN("="),
  COALESCE_ASSIGN("??=", 0, LogicalOperator.COALESCE),
  OR_ASSIGN("||=", 0, LogicalOperator.OR),
  AND_ASSIGN("&&=", 0, LogicalOperator.AND),
  BIT_OR_ASSIGN("|=", 0, BinaryOperator.BIT_OR),
  BIT_XOR_ASSIGN("^=", 0, BinaryOperator.BIT_XOR),
  BIT_AND_ASSIGN("&=", 0, BinaryOperator.BIT_AND),
  SHIFT_LEFT_ASSIGN("<<=", 0, BinaryOperator.SHIFT_LEFT),
  SHIFT_RIGHT_ASSIGN(">>=", 0, BinaryOperator.SHIFT_RIGHT),
  SHIFT_RIGHT_UNSIGNED_ASSIGN(">>>=", 0, BinaryOperator.SHIFT_RIGHT_UNSIGNED),
  PLUS_ASSIGN("+=", 0, BinaryOperator.ADD),
  MINUS_ASSIGN("-=", 0, BinaryOperator.SUBTRACT),
  STAR_ASSIGN("*=", 0, BinaryOperator.MULTIPLY),
  SLASH_ASSIGN("/=", 0, BinaryOperator.DIVIDE),
  PERCENT_ASSIGN("%=", 0, BinaryOperator.REMAINDER),
  EXPONENT_ASSIGN("**=", 0, BinaryOperator.EXPONENT),

  // Words come last, and reserved words last among them.
  IDENTIFIER("identifier"),
  /** A reserved word spelled with an escape, which can only name a property. */
  ESCAPED_KEYWORD("escaped keyword"),
  BREAK("break"),
  CASE("case"),
  CATCH("catch"),
  CLASS("class"),
  CONST("const"),
  CONTINUE("continue"),
  DEBUGGER("debugger"),
  DEFAULT("default"),
  DELETE("delete"),
  DO("do"),
  ELSE("else"),
  ENUM("enum"),
  EXPORT("export"),
  EXTENDS("extends"),
  FALSE("false"),
  FINALLY("finally"),
  FOR("for"),
  FUNCTION("function"),
  IF("if"),
  IMPORT("import"),
  IN("in", 8, BinaryOperator.IN),
  INSTANCEOF("instanceof", 8, BinaryOperator.INSTANCEOF),
  NEW("new"),
  NULL("null"),
  RETURN("return"),
  SUPER("super"),
  SWITCH("switch"),
  THIS("this"),
  THROW("throw"),
  TRUE("true"),
  TRY("try"),
  TYPEOF("typeof"),
  VAR("var"),
  VOID("void"),
  WHILE("while"),
  WITH("with");

  private static final Map<String, Token> RESERVED_WORDS = new HashMap<>();

  static {
    for (Token token : values()) {
      if (token.compareTo(ESCAPED_KEYWORD) > 0) {
        RESERVED_WORDS.put(token.text, token);
      }
    }
  }

  private final String text;
  private final int precedence;
  private final @Nullable BinaryOperator binaryOperator;
  private final @Nullable LogicalOperator logicalOperator;

  Token(String text) {
    this(text, 0, null, null);
  }

  Token(String text, int precedence, BinaryOperator operator) {
    this(text, precedence, operator, null);
  }

  Token(String text, int precedence, LogicalOperator operator) {
    this(text, precedence, null, operator);
  }

  Token(
      String text,
      int precedence,
      @Nullable BinaryOperator binaryOperator,
      @Nullable LogicalOperator logicalOperator) {
    this.text = text;
    this.precedence = precedence;
    this.binaryOperator = binaryOperator;
    this.logicalOperator = logicalOperator;
  }

  static Token ofWord(String word) {
    return RESERVED_WORDS.getOrDefault(word, IDENTIFIER);
  }

  /** The spelling of a punctuator or keyword; for other tokens, what to call them. */
  public String text() {
    return text;
  }

  /** How tightly it binds as an infix operator; 0 if it is none, or an assignment. */
  public int precedence() {
    return precedence;
  }

  public @Nullable BinaryOperator binaryOperator() {
    return binaryOperator;
  }

  public @Nullable LogicalOperator logicalOperator() {
    return logicalOperator;
  }

  public boolean isAssignment() {
    return compareTo(ASSIGN) >= 0 && compareTo(EXPONENT_ASSIGN) <= 0;
  }

  public boolean startsPropertyKey() {
    return isWord()
        || this == STRING
        || this == NUMBER
        || this == BIGINT
        || this == LEFT_BRACKET
        || this == PRIVATE_NAME;
  }

  /** Whether it is an identifier or a reserved word, either of which may name a property. */
  public boolean isWord() {
    return compareTo(IDENTIFIER) >= 0;
  }
}
