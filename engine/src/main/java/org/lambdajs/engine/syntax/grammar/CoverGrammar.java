package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.ObjectMember;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PatternElement;
import org.lambdajs.engine.syntax.ast.PatternProperty;
import org.lambdajs.engine.syntax.ast.PropertyKey;

/**
 * Turns an expression into a pattern once a later token shows that it was one, so that no text is
 * parsed twice. It keeps the few facts that matter for this and that the tree doesn't hold.
 */
final class CoverGrammar {
  static final String REST_MUST_BE_LAST = "A rest element must be last, with no comma after it";
  static final String INVALID_TARGET = "Invalid destructuring assignment target";

  private final Grammar grammar;

  /** Both sets hold the start offsets of nodes. */
  private final BitSet parenthesized = new BitSet();

  private final BitSet spreadsBeforeComma = new BitSet();

  /** What is wrong with the literal being parsed, unless it turns out to be a pattern. */
  @Nullable ParseException errorUnlessPattern;

  CoverGrammar(Grammar grammar) {
    this.grammar = grammar;
  }

  void noteErrorUnlessPattern(String message, int offset) {
    if (errorUnlessPattern == null) {
      errorUnlessPattern = new ParseException(message, offset);
    }
  }

  /**
   * Sets aside the error of an enclosing literal, which the caller must put back with {@link
   * #resume}.
   */
  @Nullable ParseException suspend() {
    ParseException outer = errorUnlessPattern;
    errorUnlessPattern = null;
    return outer;
  }

  void resume(@Nullable ParseException outer) {
    if (outer != null) {
      errorUnlessPattern = outer;
    }
  }

  /** What was parsed is now known to be an expression. */
  void confirmExpression() {
    if (errorUnlessPattern != null) {
      throw errorUnlessPattern;
    }
  }

  void confirmPattern() {
    errorUnlessPattern = null;
  }

  void noteParenthesized(Expression expression) {
    if (expression instanceof Expression.Identifier
        || expression instanceof Expression.Assignment
        || isLiteral(expression)) {
      parenthesized.set(expression.span().start());
    }
  }

  void noteCommaAfterSpread(Node spread) {
    spreadsBeforeComma.set(spread.span().start());
  }

  boolean mayBePattern(Expression expression) {
    return isLiteral(expression) && !isParenthesized(expression);
  }

  private static boolean isLiteral(Expression expression) {
    return expression instanceof Expression.ObjectLiteral
        || expression instanceof Expression.ArrayLiteral;
  }

  private boolean isParenthesized(Expression expression) {
    return parenthesized.get(expression.span().start());
  }

  /** The target of {@code =}, or of a loop over keys or values. */
  Pattern toAssignmentTarget(Expression expression, String message) {
    if (mayBePattern(expression)) {
      confirmPattern();
      return toPattern(expression);
    }
    return toSimpleTarget(expression, true, message);
  }

  Pattern toSimpleTarget(Expression expression, boolean allowSloppyCall, String message) {
    checkSimpleTarget(expression, allowSloppyCall, message);
    if (expression instanceof Expression.Identifier identifier && !isParenthesized(identifier)) {
      return identifier;
    }
    return new Pattern.Target(expression.span(), expression);
  }

  /** #sec-static-semantics-assignmenttargettype */
  void checkSimpleTarget(Expression expression, boolean allowSloppyCall, String message) {
    if (expression instanceof Expression.Identifier identifier) {
      grammar.context.checkAssignable(identifier);
    } else if (!(expression instanceof Expression.Member
        || expression instanceof Expression.Index
        || expression instanceof Expression.PrivateMember
        || (allowSloppyCall && !grammar.context.strict && expression instanceof Expression.Call))) {
      throw GrammarArea.error(message, expression);
    }
  }

  PatternElement toElement(Expression expression) {
    if (expression instanceof Expression.Assignment assignment && !isParenthesized(assignment)) {
      if (assignment.target() instanceof Pattern.Target target) {
        checkSimpleTarget(target.expression(), false, INVALID_TARGET);
      }
      return new PatternElement(assignment.span(), assignment.target(), assignment.value());
    }
    return new PatternElement(expression.span(), toPattern(expression), null);
  }

  Pattern toRest(Expression.Spread spread) {
    checkRestIsLast(spread);
    return toPattern(spread.argument());
  }

  private void checkRestIsLast(Node spread) {
    if (spreadsBeforeComma.get(spread.span().start())) {
      throw GrammarArea.error(REST_MUST_BE_LAST, spread);
    }
  }

  private Pattern toPattern(Expression expression) {
    if (!mayBePattern(expression)) {
      return toSimpleTarget(expression, false, INVALID_TARGET);
    }
    return expression instanceof Expression.ArrayLiteral array
        ? toArrayPattern(array)
        : toObjectPattern((Expression.ObjectLiteral) expression);
  }

  private Pattern toArrayPattern(Expression.ArrayLiteral array) {
    List<@Nullable PatternElement> elements = new ArrayList<>(array.elements().size());
    Pattern rest = null;
    for (Expression element : array.elements()) {
      if (element instanceof Expression.Spread spread) {
        rest = toRest(spread);
      } else {
        elements.add(element == null ? null : toElement(element));
      }
    }
    return new Pattern.ArrayPattern(array.span(), elements, rest);
  }

  private Pattern toObjectPattern(Expression.ObjectLiteral object) {
    List<PatternProperty> properties = new ArrayList<>(object.members().size());
    Pattern rest = null;
    for (ObjectMember member : object.members()) {
      if (member instanceof ObjectMember.Property property) {
        properties.add(toProperty(member, property.key(), property.value()));
      } else if (member instanceof ObjectMember.Prototype prototype) {
        properties.add(
            toProperty(
                member, new PropertyKey.Named(member.span(), "__proto__"), prototype.value()));
      } else if (member instanceof ObjectMember.SpreadProperty spread) {
        checkRestIsLast(spread);
        rest =
            toSimpleTarget(
                spread.argument(),
                false,
                "The rest of an object must go to a variable or a property");
      } else {
        throw GrammarArea.error(INVALID_TARGET, member);
      }
    }
    return new Pattern.ObjectPattern(object.span(), properties, rest);
  }

  private PatternProperty toProperty(ObjectMember member, PropertyKey key, Expression value) {
    PatternElement element = toElement(value);
    return new PatternProperty(member.span(), key, element.target(), element.initializer());
  }
}
