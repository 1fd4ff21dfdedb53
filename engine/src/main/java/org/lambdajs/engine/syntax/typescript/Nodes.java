package org.lambdajs.engine.syntax.typescript;

import java.util.List;
import org.lambdajs.engine.runtime.value.NamePool;
import org.lambdajs.engine.syntax.ast.BinaryOperator;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.LogicalOperator;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.ast.UnaryOperator;

/**
 * Makes the nodes that stand for no text. Each has an empty span at one offset, which must keep the
 * order of evaluation, because scope analysis compares offsets.
 */
record Nodes(Span span) {
  static Nodes at(int offset) {
    return new Nodes(new Span(offset, offset));
  }

  static boolean isMadeUp(Node node) {
    return node.span().start() == node.span().end();
  }

  Expression.Identifier name(String name) {
    return new Expression.Identifier(span, name);
  }

  Expression string(String value) {
    return new Expression.StringLiteral(span, NamePool.intern(value));
  }

  Expression number(double value) {
    Expression magnitude = new Expression.NumberLiteral(span, Math.abs(value));
    return value < 0 ? new Expression.Unary(span, UnaryOperator.MINUS, magnitude) : magnitude;
  }

  Expression member(Expression object, String name) {
    return new Expression.Member(span, object, name, false, span.start());
  }

  /** The span reaches over the key. */
  Expression index(Expression object, Expression key) {
    return new Expression.Index(upTo(key), object, key, false, span.start());
  }

  Expression binary(BinaryOperator operator, Expression left, Expression right) {
    return new Expression.Binary(span, operator, left, right, span.start());
  }

  /** The span reaches over the target and the value. */
  Expression assign(Expression target, Expression value) {
    Pattern pattern =
        target instanceof Expression.Identifier name
            ? name
            : new Pattern.Target(target.span(), target);
    Span whole = upTo(target.span().end() > value.span().end() ? target : value);
    return new Expression.Assignment(whole, pattern, value, span.start());
  }

  /** {@code place || (place = {})} */
  Expression existingOrNew(Expression read, Expression written) {
    Expression creation = assign(written, new Expression.ObjectLiteral(span, List.of()));
    return new Expression.Logical(span, LogicalOperator.OR, read, creation);
  }

  static Statement statement(Expression expression) {
    return new Statement.ExpressionStatement(expression.span(), expression);
  }

  private Span upTo(Node last) {
    return new Span(span.start(), Math.max(span.end(), last.span().end()));
  }
}
