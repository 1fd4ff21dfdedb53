package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.lexer.Lexer;
import org.lambdajs.engine.syntax.lexer.Token;

/** What TypeScript adds to one class: modifiers, members that are only types, and the like. */
final class TypeScriptMembers extends GrammarArea {
  private final TypeScript typeScript;

  /** The parameters of the constructor that have a modifier. */
  final List<Expression.Identifier> parameterProperties = new ArrayList<>();

  /** Of the member whose modifiers were read last. */
  boolean isStatic;

  TypeScriptMembers(Grammar grammar, TypeScript typeScript) {
    super(grammar);
    this.typeScript = typeScript;
  }

  /** In {@code class implements Shape {}} the word is not the name. */
  boolean atImplements() {
    return lexer.isWord("implements");
  }

  /** After the name and the parent class. */
  void supertypes() {
    typeScript.typeArguments();
    if (eatWord("implements")) {
      typeScript.statements.supertypes();
    }
  }

  /** Passes the modifiers of a member, and all of it if it is only a type, which it then says. */
  boolean skipModifiersOrMember() {
    isStatic = false;
    boolean isErased = false;
    while (at(Token.IDENTIFIER) && atModifier()) {
      if (lexer.isWord("accessor") && !isErased) {
        throw error("'accessor' fields are not supported; write a getter and a setter");
      }
      isStatic |= lexer.isWord("static");
      isErased |= lexer.isWord("abstract") || lexer.isWord("declare");
      lexer.advance();
    }
    if (at(Token.LEFT_BRACKET) && atIndexSignature()) {
      typeScript.require(typeScript.types.brackets(Token.LEFT_BRACKET));
    } else if (isErased) {
      grammar.objects.memberHead(true);
      skipMark();
      if (at(Token.LEFT_PAREN) || at(Token.LESS)) {
        typeScript.require(typeScript.types.signature());
      }
    } else {
      return false;
    }
    typeScript.annotation();
    if (at(Token.ASSIGN) || at(Token.LEFT_BRACE)) {
      throw error("A member that is abstract or declared can't have a value or a body");
    }
    semicolon();
    return true;
  }

  private boolean atModifier() {
    boolean isStaticWord = lexer.isWord("static");
    if (!isStaticWord
        && !atParameterModifier()
        && !lexer.isWord("abstract")
        && !lexer.isWord("declare")
        && !lexer.isWord("accessor")) {
      return false;
    }
    Lexer next = lexer.peek();
    return (next.token().startsPropertyKey()
            || next.token() == Token.STAR
            || (isStaticWord && next.token() == Token.LEFT_BRACE))
        && (isStaticWord ? !isStatic : !next.newlineBefore());
  }

  private boolean atParameterModifier() {
    return lexer.isWord("public")
        || lexer.isWord("private")
        || lexer.isWord("protected")
        || lexer.isWord("readonly")
        || lexer.isWord("override");
  }

  private boolean atIndexSignature() {
    Lexer next = lexer.peek();
    return next.token() == Token.IDENTIFIER && next.peek().token() == Token.COLON;
  }

  /** The {@code ?} or {@code !} after a key. */
  void skipMark() {
    if (!eat(Token.QUESTION) && !lexer.newlineBefore()) {
      eat(Token.NOT);
    }
  }

  /** Passes the modifiers of a constructor's parameter, and notes its name if it has any. */
  void parameterModifiers() {
    boolean isProperty = false;
    while (atParameterModifier() && startsParameter(lexer.peek().token())) {
      isProperty = true;
      lexer.advance();
    }
    if (isProperty) {
      if (!at(Token.IDENTIFIER)) {
        throw error("A parameter property must be a plain name");
      }
      parameterProperties.add(
          new Expression.Identifier(new Span(lexer.start(), lexer.end()), lexer.text()));
    }
  }

  private static boolean startsParameter(Token token) {
    return token.startsPropertyKey() || token == Token.LEFT_BRACE || token == Token.ELLIPSIS;
  }
}
