package org.lambdajs.examples.flink;

import javax.script.Bindings;
import javax.script.ScriptException;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichMapFunction;
import org.apache.flink.api.java.tuple.Tuple2;
import org.lambdajs.Access;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.LambdaJsScript;

/** Maps a payment to its id and its fee. Flink serialises it, with the rule, to every task. */
final class ApplyRule extends RichMapFunction<Payment, Tuple2<Long, Integer>> {
  private static final long serialVersionUID = 1;

  private LambdaJsScript rule;

  ApplyRule(LambdaJsScript rule) {
    this.rule = rule;
  }

  @Override
  public void open(OpenContext context) throws ScriptException {
    // The engine, and so the options, belong to the receiving side.
    rule =
        rule.attachTo(
            LambdaJsEngineFactory.builder().access(Access.DATA).build().getScriptEngine());
  }

  @Override
  public Tuple2<Long, Integer> map(Payment payment) throws ScriptException {
    Bindings scope = rule.getEngine().createBindings();
    scope.put("payment", payment);
    return Tuple2.of(payment.id(), ((Number) rule.eval(scope)).intValue());
  }
}
