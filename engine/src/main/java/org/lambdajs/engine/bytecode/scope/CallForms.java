package org.lambdajs.engine.bytecode.scope;

import java.util.List;
import org.lambdajs.engine.syntax.ast.Expression;

/** The calls that analysis and generation must both treat specially. */
public final class CallForms {
  private CallForms() {}

  /** Whether the call is a direct eval, should its callee turn out to be the real one. */
  public static boolean isDirectEval(Expression.Call call) {
    return !call.optional()
        && call.callee() instanceof Expression.Identifier callee
        && callee.name().equals("eval");
  }

  /** Whether the call is {@code f.apply(self, arguments)}. */
  public static boolean appliesArguments(Expression.Call call) {
    List<Expression> arguments = call.arguments();
    return arguments.size() == 2
        && ExpressionWalker.isArguments(arguments.get(1))
        && !(arguments.get(0) instanceof Expression.Spread)
        && call.callee() instanceof Expression.Member callee
        && callee.name().equals("apply");
  }
}
