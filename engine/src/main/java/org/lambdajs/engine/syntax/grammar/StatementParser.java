package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.DeclarationKind;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.lexer.Lexer;
import org.lambdajs.engine.syntax.lexer.Token;

/** Lists of statements, and each statement that is not a loop or a declaration. */
final class StatementParser extends GrammarArea {
  StatementParser(Grammar grammar) {
    super(grammar);
  }

  /**
   * The statements of a script or a function, up to {@code closer}:
   * #sec-directive-prologues-and-the-use-strict-directive.
   */
  List<Statement> body(Token closer, boolean simpleParameters) {
    List<Statement> body = new ArrayList<>();
    ParseException legacyEscape = null;
    while (reachesString(body, closer)) {
      boolean useStrict =
          lexer.text().equals("use strict")
              && lexer.end() - lexer.start() == "'use strict'".length();
      legacyEscape = legacyEscape == null ? lexer.conditionalError() : legacyEscape;
      Statement statement = item();
      body.add(statement);
      if (!(statement instanceof Statement.ExpressionStatement directive
          && directive.expression() instanceof Expression.StringLiteral)) {
        break;
      }
      if (useStrict) {
        if (!simpleParameters) {
          throw error(
              "\"use strict\" is not allowed in a function with default, rest or destructured parameters",
              statement);
        }
        if (legacyEscape != null) {
          throw legacyEscape;
        }
        grammar.context.strict = true;
      }
    }
    while (!at(closer) && !at(Token.END)) {
      addItem(body);
    }
    return body;
  }

  /** A declaration of TypeScript that leaves nothing does not end the directives. */
  private boolean reachesString(List<Statement> body, Token closer) {
    int directives = body.size();
    while (grammar.typeScript != null && !at(Token.STRING) && !at(closer) && !at(Token.END)) {
      addItem(body);
      if (body.size() > directives) {
        return false;
      }
    }
    return at(Token.STRING);
  }

  private void addItem(List<Statement> list) {
    if (grammar.typeScript == null) {
      list.add(item());
    } else {
      grammar.typeScript.statements.addItem(list, null);
    }
  }

  /** A statement or a declaration. */
  Statement item() {
    DeclarationKind kind = grammar.declarations.kindAhead();
    if (kind != null) {
      return grammar.declarations.statement(kind);
    }
    if (at(Token.FUNCTION) || atAsyncFunction()) {
      return grammar.functions.declaration(true);
    }
    return at(Token.CLASS) ? new ClassParser(grammar).declaration(true) : statement(true);
  }

  /** {@code inList} is false for the body of another statement. */
  Statement statement(boolean inList) {
    descend();
    Statement statement =
        switch (lexer.token()) {
          case LEFT_BRACE -> block();
          case VAR -> grammar.declarations.statement(DeclarationKind.VAR);
          case SEMICOLON -> new Statement.Empty(take());
          case IF -> ifChain();
          case FOR -> grammar.loops.forLoop();
          case WHILE -> grammar.loops.whileLoop();
          case DO -> grammar.loops.doWhileLoop();
          case BREAK, CONTINUE -> grammar.loops.jump();
          case RETURN -> returnStatement();
          case THROW -> throwStatement();
          case TRY -> tryStatement();
          case SWITCH -> switchStatement();
          case WITH -> withStatement();
          case DEBUGGER -> debuggerStatement();
          case EXPORT -> throw error(misplacedExport());
          default -> expressionOrLabelled(inList);
        };
    ascend();
    return statement;
  }

  String misplacedExport() {
    return grammar.isModule
        ? "An export is only valid at the top level"
        : "Cannot use export statement outside a module";
  }

  private Statement expressionOrLabelled(boolean inList) {
    if (atDeclaration()) {
      throw error("A declaration can't be the whole body of a statement; put it in braces");
    }
    int start = lexer.start();
    Expression expression = grammar.expressions.expression(true);
    if (at(Token.COLON)
        && expression instanceof Expression.Identifier label
        && label.span().start() == start) {
      return labelled(label, inList);
    }
    semicolon();
    return new Statement.ExpressionStatement(spanFrom(start), expression);
  }

  private boolean atDeclaration() {
    if (lexer.isWord("let")) {
      Lexer next = lexer.peek();
      return next.token() == Token.LEFT_BRACKET
          || (next.token() == Token.IDENTIFIER && !next.newlineBefore());
    }
    return at(Token.FUNCTION) || at(Token.CLASS) || at(Token.CONST) || atAsyncFunction();
  }

  /** Takes all the labels of a statement at once, since each of them names it if it is a loop. */
  private Statement labelled(Expression.Identifier first, boolean inList) {
    List<Expression.Identifier> labels = new ArrayList<>();
    labels.add(first);
    lexer.advance();
    while (at(Token.IDENTIFIER) && lexer.peek().token() == Token.COLON) {
      descend();
      labels.add(identifierReference());
      lexer.advance();
    }
    Map<String, Boolean> open = grammar.context.labels;
    for (Expression.Identifier label : labels) {
      if (open.put(label.name(), at(Token.FOR) || at(Token.WHILE) || at(Token.DO)) != null) {
        throw error("Label '" + label.name() + "' has already been declared", label);
      }
    }
    boolean isFunction = inList && atSloppyFunction();
    Statement result = isFunction ? grammar.functions.declaration(true) : statement(false);
    grammar.depth -= labels.size() - 1;
    for (int i = labels.size() - 1; i >= 0; i--) {
      Expression.Identifier label = labels.get(i);
      open.remove(label.name());
      if (!isFunction) {
        result = new Statement.Labelled(spanFrom(label.span().start()), label.name(), result);
      }
    }
    return result;
  }

  /** Sloppy code may have a plain function after a label, or as a branch of an {@code if}. */
  private boolean atSloppyFunction() {
    return at(Token.FUNCTION) && !grammar.context.strict && lexer.peek().token() != Token.STAR;
  }

  private Statement.Block block() {
    DeclaredNames names = grammar.context.names;
    int outer = names.enterBlock(lexer.start());
    Statement.Block block = braces();
    names.leaveBlock(outer);
    return block;
  }

  private Statement.Block braces() {
    int start = lexer.start();
    expect(Token.LEFT_BRACE);
    List<Statement> body = new ArrayList<>();
    while (!at(Token.RIGHT_BRACE) && !at(Token.END)) {
      addItem(body);
    }
    expect(Token.RIGHT_BRACE);
    return new Statement.Block(spanFrom(start), body);
  }

  /** An expression in the parentheses after a keyword. */
  Expression condition() {
    expect(Token.LEFT_PAREN);
    Expression expression = grammar.expressions.expression();
    expect(Token.RIGHT_PAREN);
    return expression;
  }

  /** Reads a chain of {@code else if} in a loop, and then links it from its end. */
  private Statement ifChain() {
    List<Statement.If> links = new ArrayList<>(2);
    boolean hasElse;
    do {
      int start = lexer.start();
      lexer.advance();
      Expression test = condition();
      Statement ifTrue = branch();
      links.add(new Statement.If(spanFrom(start), test, ifTrue, null));
      hasElse = eat(Token.ELSE);
    } while (hasElse && at(Token.IF));
    Statement result = hasElse ? branch() : links.remove(links.size() - 1);
    for (int i = links.size() - 1; i >= 0; i--) {
      Statement.If link = links.get(i);
      result = new Statement.If(spanFrom(link.span().start()), link.test(), link.ifTrue(), result);
    }
    return result;
  }

  private Statement branch() {
    if (!atSloppyFunction()) {
      return statement(false);
    }
    DeclaredNames names = grammar.context.names;
    int outer = names.enterBlock(lexer.start());
    Statement function = grammar.functions.declaration(true);
    names.leaveBlock(outer);
    return new Statement.Block(function.span(), List.of(function));
  }

  private Statement returnStatement() {
    if (grammar.context.isTopLevel || grammar.context.isStaticBlock) {
      throw error("Illegal return statement: it is only valid in a function");
    }
    int start = lexer.start();
    lexer.advance();
    Expression argument = atStatementEnd() ? null : grammar.expressions.expression();
    semicolon();
    return new Statement.Return(spanFrom(start), argument);
  }

  private Statement throwStatement() {
    int start = lexer.start();
    lexer.advance();
    if (lexer.newlineBefore()) {
      throw new ParseException(
          "Illegal newline after throw; start the value on the same line", start);
    }
    Expression argument = grammar.expressions.expression();
    semicolon();
    return new Statement.Throw(spanFrom(start), argument);
  }

  private Statement tryStatement() {
    int start = lexer.start();
    lexer.advance();
    Statement.Block block = block();
    Statement.CatchClause handler = at(Token.CATCH) ? catchClause(null) : null;
    Statement.Block finalizer = eat(Token.FINALLY) ? block() : null;
    if (handler == null && finalizer == null) {
      throw error("Missing catch or finally after try");
    }
    return new Statement.Try(spanFrom(start), block, handler, finalizer);
  }

  /**
   * The parameter counts as declared in the block, whose own declarations must not repeat it.
   *
   * @param earlier the conditional clauses before this one, if there are any
   */
  private Statement.CatchClause catchClause(@Nullable ConditionalCatches earlier) {
    int start = lexer.start();
    lexer.advance();
    DeclaredNames names = grammar.context.names;
    int outer = names.enterBlock(start);
    Pattern parameter = null;
    Expression condition = null;
    if (eat(Token.LEFT_PAREN)) {
      parameter = grammar.patterns.binding();
      DeclaredNames.Kind kind =
          parameter instanceof Expression.Identifier
              ? DeclaredNames.Kind.CATCH_NAME
              : DeclaredNames.Kind.LEXICAL;
      for (Expression.Identifier name : PatternParser.boundNames(parameter)) {
        names.declareInBlock(name, kind);
      }
      if (grammar.typeScript != null) {
        grammar.typeScript.annotation();
      }
      if (grammar.options.extensions() && eat(Token.IF)) {
        condition = grammar.expressions.expression();
      }
      expect(Token.RIGHT_PAREN);
    }
    Statement.Block body = braces();
    names.leaveBlock(outer);
    Statement.CatchClause clause = new Statement.CatchClause(spanFrom(start), parameter, body);
    if (condition == null && earlier == null) {
      return clause;
    }
    ConditionalCatches clauses = earlier == null ? new ConditionalCatches(start) : earlier;
    clauses.add(clause, condition);
    if (condition == null || !at(Token.CATCH)) {
      return clauses.merged();
    }
    descend();
    Statement.CatchClause merged = catchClause(clauses);
    ascend();
    return merged;
  }

  private Statement switchStatement() {
    int start = lexer.start();
    lexer.advance();
    Expression discriminant = condition();
    FunctionContext context = grammar.context;
    int outer = context.names.enterBlock(lexer.start());
    context.openSwitches++;
    expect(Token.LEFT_BRACE);
    List<Statement.SwitchCase> cases = new ArrayList<>();
    boolean hasDefault = false;
    while (!eat(Token.RIGHT_BRACE)) {
      if (hasDefault && at(Token.DEFAULT)) {
        throw error("More than one default clause in switch statement");
      }
      hasDefault |= at(Token.DEFAULT);
      cases.add(switchCase());
    }
    context.openSwitches--;
    context.names.leaveBlock(outer);
    return new Statement.Switch(spanFrom(start), discriminant, cases);
  }

  private Statement.SwitchCase switchCase() {
    int start = lexer.start();
    Expression test = null;
    if (eat(Token.CASE)) {
      test = grammar.expressions.expression();
    } else if (!eat(Token.DEFAULT)) {
      throw expected("'case', 'default' or '}'");
    }
    expect(Token.COLON);
    List<Statement> body = new ArrayList<>();
    while (!at(Token.CASE) && !at(Token.DEFAULT) && !at(Token.RIGHT_BRACE) && !at(Token.END)) {
      addItem(body);
      Statement item = body.isEmpty() ? null : body.get(body.size() - 1);
      if (item instanceof Statement.VariableDeclaration declaration
          && DeclarationParser.isUsing(declaration.kind())) {
        throw error("A using declaration can't stand directly in a case; put it in a block", item);
      }
    }
    return new Statement.SwitchCase(spanFrom(start), test, body);
  }

  private Statement withStatement() {
    if (grammar.context.strict) {
      throw error("Strict mode code may not include a with statement");
    }
    int start = lexer.start();
    lexer.advance();
    Expression object = condition();
    Statement body = statement(false);
    return new Statement.With(spanFrom(start), object, body);
  }

  private Statement debuggerStatement() {
    Span keyword = take();
    semicolon();
    return new Statement.Debugger(keyword);
  }
}
