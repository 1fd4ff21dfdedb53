package org.lambdajs.inspector.frame;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.PropertyKey;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.ast.UnaryOperator;

/** Tells which texts a client may evaluate unasked, as it does while its user types. */
public final class SideEffects {
  private static final Set<Class<?>> HARMLESS =
      Set.of(
          Statement.ExpressionStatement.class,
          Expression.Identifier.class,
          Expression.This.class,
          Expression.NullLiteral.class,
          Expression.BooleanLiteral.class,
          Expression.NumberLiteral.class,
          Expression.BigIntLiteral.class,
          Expression.StringLiteral.class,
          Expression.RegExpLiteral.class,
          Expression.Template.class,
          Expression.ArrayLiteral.class,
          Expression.Member.class,
          Expression.Index.class,
          Expression.PrivateMember.class,
          PropertyKey.PrivateName.class,
          Expression.OptionalChain.class,
          Expression.Binary.class,
          Expression.Logical.class,
          Expression.Conditional.class,
          Expression.Sequence.class);

  private SideEffects() {}

  /** Whether it only reads. A getter of a script that it then calls must still be stopped. */
  public static boolean areAbsent(FunctionCode code) {
    Deque<Node> pending = new ArrayDeque<>(code.syntax().body());
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      boolean isHarmless =
          node instanceof Expression.Unary unary
              ? unary.operator() != UnaryOperator.DELETE
              : HARMLESS.contains(node.getClass());
      if (!isHarmless) {
        return false;
      }
      node.forEachChild(pending::add);
    }
    return true;
  }
}
