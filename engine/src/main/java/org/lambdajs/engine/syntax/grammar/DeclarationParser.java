package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.DeclarationKind;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.lexer.Lexer;
import org.lambdajs.engine.syntax.lexer.Token;

/**
 * Declarations of variables: {@code var}, {@code let}, {@code const}, {@code using} and {@code
 * await using}.
 */
final class DeclarationParser extends GrammarArea {
  DeclarationParser(Grammar grammar) {
    super(grammar);
  }

  /** The kind of the declaration that starts here, if one does. */
  @Nullable DeclarationKind kindAhead() {
    if (!at(Token.IDENTIFIER)) {
      return at(Token.VAR) ? DeclarationKind.VAR : at(Token.CONST) ? DeclarationKind.CONST : null;
    }
    if (lexer.isWord("let")) {
      Token next = lexer.peek().token();
      return next == Token.IDENTIFIER || next == Token.LEFT_BRACKET || next == Token.LEFT_BRACE
          ? DeclarationKind.LET
          : null;
    }
    if (grammar.context.isAsync && lexer.isWord("await")) {
      Lexer next = lexer.peek();
      return !next.newlineBefore() && isUsingBeforeName(next) ? DeclarationKind.AWAIT_USING : null;
    }
    return isUsingBeforeName(lexer) ? DeclarationKind.USING : null;
  }

  /** Whether a declaration that may follow {@code export} starts here. */
  boolean atExportable() {
    DeclarationKind kind = kindAhead();
    return kind == null
        ? at(Token.FUNCTION) || at(Token.CLASS) || atAsyncFunction()
        : !isUsing(kind);
  }

  private static boolean isUsingBeforeName(Lexer at) {
    if (!at.isWord("using")) {
      return false;
    }
    Lexer next = at.peek();
    return next.token() == Token.IDENTIFIER && !next.newlineBefore();
  }

  static boolean isUsing(DeclarationKind kind) {
    return kind == DeclarationKind.USING || kind == DeclarationKind.AWAIT_USING;
  }

  Statement.VariableDeclaration statement(DeclarationKind kind) {
    FunctionContext context = grammar.context;
    if (isUsing(kind)
        && context.isTopLevel
        && !context.inModule
        && context.names.inOutermostBlock()) {
      throw error(
          "A using declaration can't stand at the top level of a script; put it in a block");
    }
    Statement.VariableDeclaration declaration = declaration(kind, true);
    checkInitializers(declaration);
    semicolon();
    return declaration;
  }

  /**
   * Leaves {@link #checkInitializers} to the caller, since a loop over keys or values needs none.
   */
  Statement.VariableDeclaration declaration(DeclarationKind kind, boolean allowIn) {
    int start = lexer.start();
    if (kind == DeclarationKind.AWAIT_USING) {
      grammar.context.lastSuspension = start;
      lexer.advance();
    }
    lexer.advance();
    List<Statement.Declarator> declarators = new ArrayList<>(1);
    do {
      Pattern target = isUsing(kind) ? bindingIdentifier() : grammar.patterns.binding();
      declare(kind, target);
      if (grammar.typeScript != null) {
        grammar.typeScript.variableType();
      }
      Expression initializer =
          eat(Token.ASSIGN) ? grammar.expressions.assignment(allowIn, false) : null;
      declarators.add(
          new Statement.Declarator(spanFrom(target.span().start()), target, initializer));
    } while (eat(Token.COMMA));
    return new Statement.VariableDeclaration(spanFrom(start), kind, declarators);
  }

  private void declare(DeclarationKind kind, Pattern target) {
    for (Expression.Identifier name : PatternParser.boundNames(target)) {
      if (kind == DeclarationKind.VAR) {
        grammar.context.names.declareVar(name);
      } else if (name.name().equals("let")) {
        throw error("'let' can't be the name in a " + kind.keyword() + " declaration", name);
      } else {
        grammar.context.names.declareInBlock(name, DeclaredNames.Kind.LEXICAL);
      }
    }
  }

  static void checkInitializers(Statement.VariableDeclaration declaration) {
    DeclarationKind kind = declaration.kind();
    for (Statement.Declarator declarator : declaration.declarators()) {
      if (declarator.initializer() != null) {
        continue;
      }
      if (!(declarator.target() instanceof Expression.Identifier)) {
        throw error("Missing initializer in destructuring declaration", declarator);
      }
      if (kind != DeclarationKind.VAR && kind != DeclarationKind.LET) {
        throw error("Missing initializer in " + kind.keyword() + " declaration", declarator);
      }
    }
  }
}
