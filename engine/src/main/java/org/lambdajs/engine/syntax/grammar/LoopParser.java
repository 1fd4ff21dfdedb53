package org.lambdajs.engine.syntax.grammar;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.DeclarationKind;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.ForHead;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.ast.UnaryOperator;
import org.lambdajs.engine.syntax.lexer.Lexer;
import org.lambdajs.engine.syntax.lexer.Token;

/** #sec-iteration-statements, and the jumps out of them. */
final class LoopParser extends GrammarArea {
  LoopParser(Grammar grammar) {
    super(grammar);
  }

  Statement whileLoop() {
    int start = lexer.start();
    lexer.advance();
    Expression test = grammar.statements.condition();
    Statement body = body();
    return new Statement.While(spanFrom(start), test, body);
  }

  Statement doWhileLoop() {
    int start = lexer.start();
    lexer.advance();
    Statement body = body();
    expect(Token.WHILE);
    Expression test = grammar.statements.condition();
    eat(Token.SEMICOLON);
    return new Statement.DoWhile(spanFrom(start), body, test);
  }

  Statement forLoop() {
    int start = lexer.start();
    lexer.advance();
    FunctionContext context = grammar.context;
    boolean isAwait = lexer.isWord("await");
    if (isAwait) {
      if (!context.isAsync) {
        throw error(FunctionContext.MISPLACED_AWAIT);
      }
      context.lastSuspension = lexer.start();
      lexer.advance();
    }
    boolean isEach = !isAwait && grammar.options.extensions() && eatWord("each");
    int outer = context.names.enterBlock(lexer.start());
    expect(Token.LEFT_PAREN);
    ForHead head = at(Token.SEMICOLON) ? null : head(isAwait);
    if (isAwait && !lexer.isWord("of")) {
      throw expected("'of'");
    }
    if (isEach && !at(Token.IN)) {
      throw expected("'in'");
    }
    Statement loop =
        head != null && atInOrOf()
            ? iteration(start, isAwait, isEach, head)
            : threeClauses(start, head);
    context.names.leaveBlock(outer);
    return loop;
  }

  private boolean atInOrOf() {
    return at(Token.IN) || lexer.isWord("of");
  }

  private ForHead head(boolean isAwait) {
    DeclarationKind kind = grammar.declarations.kindAhead();
    if (kind == null || (kind == DeclarationKind.USING && atVariableNamedUsing())) {
      return expressionHead(isAwait);
    }
    Statement.VariableDeclaration declaration = grammar.declarations.declaration(kind, false);
    if (atInOrOf()) {
      checkIterationVariable(declaration);
    } else {
      DeclarationParser.checkInitializers(declaration);
    }
    return declaration;
  }

  /**
   * {@code for (using of list)} assigns to a variable, but {@code for (using of = x;;)} declares
   * one.
   */
  private boolean atVariableNamedUsing() {
    Lexer next = lexer.peek();
    return next.isWord("of") && next.peek().token() != Token.ASSIGN;
  }

  private void checkIterationVariable(Statement.VariableDeclaration declaration) {
    String loop = "for-" + lexer.text() + " loop";
    if (declaration.declarators().size() > 1) {
      throw error("A " + loop + " must declare a single binding", declaration);
    }
    if (at(Token.IN) && DeclarationParser.isUsing(declaration.kind())) {
      throw error("A for-in loop can't have a using declaration", declaration);
    }
    Statement.Declarator declarator = declaration.declarators().get(0);
    // #sec-initializers-in-forin-statement-heads
    boolean legacy =
        at(Token.IN)
            && !grammar.context.strict
            && declaration.kind() == DeclarationKind.VAR
            && declarator.target() instanceof Expression.Identifier;
    if (declarator.initializer() != null && !legacy) {
      throw error("The variable of a " + loop + " may not have an initializer", declarator);
    }
  }

  private ForHead expressionHead(boolean isAwait) {
    int start = lexer.start();
    boolean startsWithLet = lexer.isWord("let");
    boolean startsWithAsync = lexer.isWord("async");
    CoverGrammar cover = grammar.cover;
    ParseException outerError = cover.suspend();
    Expression first = grammar.expressions.assignment(false, true);
    Expression whole = grammar.expressions.sequenceAfter(first, start, false);
    ForHead head = whole;
    if (atInOrOf()) {
      if (!at(Token.IN)
          && (startsWithLet
              || (startsWithAsync && !isAwait && first instanceof Expression.Identifier))) {
        throw error(
            "The target of a for-of loop can't start with 'let' or be 'async'; add parentheses",
            first);
      }
      head = cover.toAssignmentTarget(whole, "Invalid left-hand side in for loop");
    }
    cover.confirmExpression();
    cover.resume(outerError);
    return head;
  }

  private Statement iteration(int start, boolean isAwait, boolean isEach, ForHead head) {
    boolean overKeys = at(Token.IN);
    lexer.advance();
    Expression subject =
        overKeys ? grammar.expressions.expression() : grammar.expressions.assignment();
    if (overKeys && grammar.options.extensions()) {
      UnaryOperator items = isEach ? UnaryOperator.VALUES_OF : UnaryOperator.KEYS_OF;
      subject = new Expression.Unary(subject.span(), items, subject);
    }
    expect(Token.RIGHT_PAREN);
    Statement body = body();
    return overKeys
        ? new Statement.ForIn(spanFrom(start), head, subject, body)
        : new Statement.ForOf(spanFrom(start), isAwait, head, subject, body);
  }

  private Statement threeClauses(int start, @Nullable ForHead init) {
    expect(Token.SEMICOLON);
    Expression test = at(Token.SEMICOLON) ? null : grammar.expressions.expression();
    expect(Token.SEMICOLON);
    Expression update = at(Token.RIGHT_PAREN) ? null : grammar.expressions.expression();
    expect(Token.RIGHT_PAREN);
    Statement body = body();
    return new Statement.For(spanFrom(start), init, test, update, body);
  }

  private Statement body() {
    grammar.context.openLoops++;
    Statement body = grammar.statements.statement(false);
    grammar.context.openLoops--;
    return body;
  }

  /** {@code break} or {@code continue}. */
  Statement jump() {
    FunctionContext context = grammar.context;
    int start = lexer.start();
    boolean isBreak = at(Token.BREAK);
    lexer.advance();
    String label = null;
    if (!atStatementEnd()) {
      label = jumpTarget(isBreak);
    } else if (isBreak && context.openLoops + context.openSwitches == 0) {
      throw new ParseException("Illegal break statement: no loop or switch surrounds it", start);
    } else if (!isBreak && context.openLoops == 0) {
      throw new ParseException("Illegal continue statement: no loop surrounds it", start);
    }
    semicolon();
    return isBreak
        ? new Statement.Break(spanFrom(start), label)
        : new Statement.Continue(spanFrom(start), label);
  }

  private String jumpTarget(boolean isBreak) {
    Expression.Identifier label = uncheckedIdentifier();
    grammar.context.checkNotReserved(label);
    Boolean labelsLoop = grammar.context.labels.get(label.name());
    if (labelsLoop == null) {
      throw error("Undefined label '" + label.name() + "'", label);
    }
    if (!isBreak && !labelsLoop) {
      throw error(
          "Illegal continue statement: '" + label.name() + "' does not label a loop", label);
    }
    return label.name();
  }
}
