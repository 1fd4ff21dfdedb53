package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.BinaryOperator;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.LogicalOperator;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PropertyKey;
import org.lambdajs.engine.syntax.ast.UnaryOperator;
import org.lambdajs.engine.syntax.lexer.Token;

/**
 * The operators, from the comma down to the unary ones. {@code allowIn} is false in the head of a
 * {@code for}.
 */
final class ExpressionParser extends GrammarArea {
  private static final String INVALID_ASSIGNMENT = "Invalid left-hand side in assignment";

  ExpressionParser(Grammar grammar) {
    super(grammar);
  }

  Expression expression() {
    return expression(true);
  }

  Expression expression(boolean allowIn) {
    int start = lexer.start();
    return sequenceAfter(assignment(allowIn, false), start, allowIn);
  }

  Expression sequenceAfter(Expression first, int start, boolean allowIn) {
    if (!at(Token.COMMA)) {
      return first;
    }
    List<Expression> expressions = new ArrayList<>();
    expressions.add(first);
    while (eat(Token.COMMA)) {
      expressions.add(assignment(allowIn, false));
    }
    return new Expression.Sequence(spanFrom(start), expressions);
  }

  Expression assignment() {
    return assignment(true, false);
  }

  /**
   * With {@code maybePattern}, the caller must confirm to the {@link CoverGrammar} what the result
   * is.
   */
  Expression assignment(boolean allowIn, boolean maybePattern) {
    descend();
    CoverGrammar cover = grammar.cover;
    ParseException outerError = cover.suspend();
    int start = lexer.start();
    Expression result;
    if (grammar.context.isGenerator && lexer.isWord("yield")) {
      result = yieldExpression(allowIn);
    } else if (at(Token.LEFT_PAREN)
        || (at(Token.IDENTIFIER) && !atAwait())
        || (grammar.typeScript != null && grammar.typeScript.skipArrowTypeParameters())) {
      result = grammar.arrows.arrowOrPrimary(start, allowIn);
      if (!isBareArrow(result, start)) {
        result =
            operatorsAfter(
                postfix(grammar.calls.chain(result, start, true), start), start, allowIn);
      }
    } else {
      result = operatorsAfter(operand(0, allowIn), start, allowIn);
    }
    if (cover.errorUnlessPattern != null && !(maybePattern && cover.mayBePattern(result))) {
      cover.confirmExpression();
    }
    cover.resume(outerError);
    ascend();
    return result;
  }

  /** An element or an argument, which may be spread. */
  Expression spreadOrAssignment(boolean maybePattern) {
    int start = lexer.start();
    if (!eat(Token.ELLIPSIS)) {
      return assignment(true, maybePattern);
    }
    Expression argument = assignment(true, maybePattern);
    Expression spread = new Expression.Spread(spanFrom(start), argument);
    if (maybePattern && at(Token.COMMA)) {
      grammar.cover.noteCommaAfterSpread(spread);
    }
    return spread;
  }

  private static boolean isBareArrow(Expression expression, int start) {
    return expression instanceof Expression.FunctionExpression function
        && function.function().kind() == FunctionKind.ARROW
        && isBare(expression, start);
  }

  /** Whether an expression whose first token was at {@code start} has no parentheses around it. */
  private static boolean isBare(Expression expression, int start) {
    return expression.span().start() == start;
  }

  private Expression operatorsAfter(Expression first, int start, boolean allowIn) {
    Expression left = binaryAfter(first, start, 0, allowIn);
    TypeScript typeScript = grammar.typeScript;
    if (at(Token.QUESTION) && (typeScript == null || !typeScript.atOptionalMark())) {
      lexer.advance();
      Expression ifTrue = typeScript == null ? assignment(true, false) : typeScript.trueBranch();
      expect(Token.COLON);
      Expression ifFalse = assignment(allowIn, false);
      return new Expression.Conditional(spanFrom(start), left, ifTrue, ifFalse);
    }
    if (at(Token.ARROW)) {
      throw new ParseException(
          "Malformed arrow function parameter list; as an operand, an arrow function needs parentheses",
          start);
    }
    return lexer.token().isAssignment() ? assignTo(left, start, allowIn) : left;
  }

  private Expression assignTo(Expression left, int start, boolean allowIn) {
    CoverGrammar cover = grammar.cover;
    BinaryOperator binary = lexer.token().binaryOperator();
    LogicalOperator logical = lexer.token().logicalOperator();
    int position = lexer.start();
    lexer.advance();
    if (binary != null) {
      cover.checkSimpleTarget(left, true, INVALID_ASSIGNMENT);
      Expression value = assignment(allowIn, false);
      return new Expression.CompoundAssignment(spanFrom(start), binary, left, value, position);
    }
    if (logical != null) {
      Pattern target = cover.toSimpleTarget(left, false, INVALID_ASSIGNMENT);
      Expression value = assignment(allowIn, false);
      return new Expression.LogicalAssignment(spanFrom(start), logical, target, value, position);
    }
    if (left instanceof Expression.Member member && member.object() instanceof Expression.This) {
      grammar.context.thisAssignments++;
    }
    Pattern target = cover.toAssignmentTarget(left, INVALID_ASSIGNMENT);
    Expression value = assignment(allowIn, false);
    return new Expression.Assignment(spanFrom(start), target, value, position);
  }

  private Expression yieldExpression(boolean allowIn) {
    int start = lexer.start();
    grammar.context.lastSuspension = start;
    lexer.advance();
    boolean delegate = !lexer.newlineBefore() && eat(Token.STAR);
    boolean ends =
        atStatementEnd()
            || at(Token.RIGHT_PAREN)
            || at(Token.RIGHT_BRACKET)
            || at(Token.COMMA)
            || at(Token.COLON)
            || at(Token.IN);
    Expression argument = delegate || !ends ? assignment(allowIn, false) : null;
    return new Expression.Yield(spanFrom(start), argument, delegate);
  }

  /**
   * Takes the operators that bind more tightly than {@code floor}. Those of one level are taken in
   * a loop.
   */
  private Expression binaryAfter(Expression first, int start, int floor, boolean allowIn) {
    Expression left = first;
    while (atOperator(floor, allowIn)) {
      Token operator = lexer.token();
      int position = lexer.start();
      int rightFloor = operator.precedence();
      if (operator == Token.EXPONENT) {
        checkExponentBase(left, start);
        rightFloor--;
      }
      lexer.advance();
      int rightStart = lexer.start();
      descend();
      Expression right = binaryAfter(operand(rightFloor, allowIn), rightStart, rightFloor, allowIn);
      ascend();
      if (operator == Token.COALESCE
          && (isBareAndOr(left, start) || isBareAndOr(right, rightStart))) {
        throw new ParseException("?? can't be mixed with || or && without parentheses", position);
      }
      BinaryOperator binary = operator.binaryOperator();
      left =
          binary != null
              ? new Expression.Binary(spanFrom(start), binary, left, right, position)
              : new Expression.Logical(
                  spanFrom(start), Objects.requireNonNull(operator.logicalOperator()), left, right);
    }
    return left;
  }

  private boolean atOperator(int floor, boolean allowIn) {
    TypeScript typeScript = grammar.typeScript;
    if (typeScript != null) {
      typeScript.skipAssertions(floor);
    }
    return lexer.token().precedence() > floor && (allowIn || !at(Token.IN));
  }

  private static void checkExponentBase(Expression base, int start) {
    if ((base instanceof Expression.Unary || base instanceof Expression.Await)
        && isBare(base, start)) {
      throw error("A unary operator before ** is ambiguous; add parentheses", base);
    }
  }

  private static boolean isBareAndOr(Expression expression, int start) {
    return expression instanceof Expression.Logical logical
        && logical.operator() != LogicalOperator.COALESCE
        && isBare(expression, start);
  }

  private Expression operand(int floor, boolean allowIn) {
    int precedence = Token.IN.precedence();
    if (!at(Token.PRIVATE_NAME)
        || !allowIn
        || floor >= precedence
        || lexer.peek().token() != Token.IN) {
      return unary();
    }
    PropertyKey.PrivateName name = privateName();
    grammar.privateNames.use(name);
    lexer.advance();
    int objectStart = lexer.start();
    Expression object = binaryAfter(unary(), objectStart, precedence, true);
    return new Expression.PrivateIn(spanFrom(name.span().start()), name, object);
  }

  private boolean atAwait() {
    return grammar.context.isAsync && lexer.isWord("await");
  }

  private Expression unary() {
    int start = lexer.start();
    return switch (lexer.token()) {
      case NOT -> prefixed(UnaryOperator.NOT);
      case MINUS -> prefixed(UnaryOperator.MINUS);
      case PLUS -> prefixed(UnaryOperator.PLUS);
      case TILDE -> prefixed(UnaryOperator.BIT_NOT);
      case TYPEOF -> prefixed(UnaryOperator.TYPEOF);
      case VOID -> prefixed(UnaryOperator.VOID);
      case DELETE -> prefixed(UnaryOperator.DELETE);
      case INCREMENT, DECREMENT -> prefixUpdate();
      case LESS -> typeAssertion();
      default ->
          atAwait()
              ? awaitExpression()
              : postfix(grammar.calls.chain(grammar.primaries.primary(), start, true), start);
    };
  }

  private Expression typeAssertion() {
    if (grammar.typeScript == null) {
      throw expected("an expression");
    }
    grammar.typeScript.openAssertion();
    return operandAfterPrefix();
  }

  private Expression operandAfterPrefix() {
    descend();
    lexer.advance();
    Expression operand = unary();
    ascend();
    return operand;
  }

  private Expression prefixed(UnaryOperator operator) {
    int start = lexer.start();
    Expression operand = operandAfterPrefix();
    if (operator == UnaryOperator.DELETE) {
      checkDeletable(operand);
    }
    return new Expression.Unary(spanFrom(start), operator, operand);
  }

  private void checkDeletable(Expression operand) {
    if (grammar.context.strict && operand instanceof Expression.Identifier) {
      throw error("A variable can't be deleted in strict mode", operand);
    }
    Expression last = operand instanceof Expression.OptionalChain chain ? chain.chain() : operand;
    if (last instanceof Expression.PrivateMember member) {
      throw error("Private fields can't be deleted", member.name());
    }
  }

  private Expression awaitExpression() {
    int start = lexer.start();
    grammar.context.lastSuspension = start;
    Expression argument = operandAfterPrefix();
    return new Expression.Await(spanFrom(start), argument);
  }

  private Expression prefixUpdate() {
    int start = lexer.start();
    boolean increment = at(Token.INCREMENT);
    Expression target = operandAfterPrefix();
    grammar.cover.checkSimpleTarget(
        target, true, "Invalid left-hand side expression in prefix operation");
    return new Expression.Update(spanFrom(start), increment, true, target);
  }

  private Expression postfix(Expression operand, int start) {
    boolean increment = at(Token.INCREMENT);
    if ((!increment && !at(Token.DECREMENT)) || lexer.newlineBefore()) {
      return operand;
    }
    grammar.cover.checkSimpleTarget(
        operand, true, "Invalid left-hand side expression in postfix operation");
    lexer.advance();
    return new Expression.Update(spanFrom(start), increment, false, operand);
  }
}
