package org.lambdajs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdajs.LambdaJsEngineFactory;

class CompletionsTest {
  private final ScriptEngine engine = new LambdaJsEngineFactory().getScriptEngine();
  private Evaluator evaluator;

  @BeforeEach
  void declare() throws ScriptException {
    engine.eval(
        """
        var runs = 0, orderCount = 1;
        const order = { customer: { name: 'Zoë', 'not a name': 1 }, get total() { return ++runs } };
        let lines = [1], list = new (Java.type('java.util.ArrayList'));
        const trap = () => { runs++ };
        const spy = new Proxy({}, { get: trap, ownKeys: trap, getPrototypeOf: trap });
        """);
    evaluator = new Evaluator(engine);
  }

  @ParameterizedTest
  @CsvSource({
    "ord, order orderCount",
    "1 + parseF, parseFloat",
    "[...lin, lines",
    "Ja, Java",
    "Math.flo, floor",
    "order.tot, total",
    "f(order?.customer.n, name",
    "order.customer.name.toUpp, toUpperCase",
    "lines.le, length",
    "trap.na, name",
    "list.isE, isEmpty"
  })
  void namesAreCompleted(String typed, String names) {
    assertThat(evaluator.completions(typed)).containsExactly(names.split(" "));
  }

  @Test
  void nothingRuns() {
    assertThat(evaluator.completions("order.total.")).isEmpty();
    assertThat(evaluator.completions("trap().")).isEmpty();
    assertThat(evaluator.completions("spy.a.")).isEmpty();
    assertThat(evaluator.completions("spy.")).isEmpty();
    assertThat(evaluator.completions("missing.")).isEmpty();
    assertThat(engine.get("runs")).isEqualTo(0);
  }

  @Test
  void closedMembersOfJavaObjectsAreNotOffered() {
    assertThat(evaluator.completions("list.")).contains("add").doesNotContain("wait", "notify");
  }
}
