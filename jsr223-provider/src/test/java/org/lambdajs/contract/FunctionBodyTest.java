package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.util.concurrent.CompletableFuture;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.Checkpoint;
import org.lambdajs.LambdaJsScript;
import org.lambdajs.ScriptSource;
import org.lambdajs.ScriptStoppedException;

class FunctionBodyTest extends EveryTier {
  private LambdaJsScript body(String text) throws ScriptException {
    return ScriptSource.of(text, "step.js").asFunctionBody().compile(engine);
  }

  private LambdaJsScript asyncBody(String text) throws ScriptException {
    return ScriptSource.of(text, "step.ts").asAsyncFunctionBody().compile(engine);
  }

  @Test
  void itReturnsItsResultAndKeepsItsVariables() throws ScriptException {
    LambdaJsScript step = body("var twice = n * 2; const no = 'no'; if (n > 2) return twice; no");
    assertThat(step.getFreeVariables()).containsExactly("n");
    for (int n = 0; n < 8; n++) {
      Bindings bindings = engine.createBindings();
      bindings.put("n", n);
      assertThat(step.eval(bindings)).isEqualTo(n > 2 ? 2 * n : null);
      assertThat(step.eval(bindings)).isEqualTo(n > 2 ? 2 * n : null);
      assertThat(bindings).containsOnlyKeys("n");
    }
  }

  @Test
  void placesAndHintsAreThoseOfTheText() {
    assertThatThrownBy(() -> body("const total = 1; return totl").eval())
        .hasMessageEndingWith("in step.js at line 1, column 25; did you mean 'total'?");
  }

  @Test
  void itIsOnlyABody() {
    assertThatThrownBy(() -> body("}); (function () {")).hasMessageContaining("line 1, column 1");
    assertThatThrownBy(() -> body("await 1")).hasMessageContaining("await is only valid");
    assertThatThrownBy(() -> body("import a from 'a'")).hasMessageEndingWith("call import()");
    assertThat(failureOf("return 1")).hasMessageContaining("Illegal return");
  }

  @Test
  void anAsyncBodyAlwaysGivesAFuture() throws ScriptException {
    CompletableFuture<Integer> price = new CompletableFuture<>();
    engine.put("price", price);
    CompletableFuture<?> waiting =
        (CompletableFuture<?>) asyncBody("const p: number = await price; return p * 2").eval();
    assertThat(waiting).isNotDone();
    price.complete(21);
    assertThat(waiting.getNow(null)).isEqualTo(42);
    assertThat(((CompletableFuture<?>) asyncBody("return 1").eval()).getNow(null)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "await 1;"})
  void aFailureGoesToTheFutureAlone(String start) throws ScriptException {
    StringWriter errors = new StringWriter();
    engine.getContext().setErrorWriter(errors);
    CompletableFuture<?> result = (CompletableFuture<?>) asyncBody(start + "\noops").eval();
    assertThatThrownBy(() -> result.getNow(null)).hasMessageContaining("in step.ts at line 2");
    assertThat(errors.toString()).isEmpty();
  }

  @Test
  void limitsHoldAndACheckpointServesIt() throws ScriptException {
    engine = newEngine(builder().maxSteps(1000));
    eval("function twice(n) { return 2 * n }");
    Checkpoint checkpoint = Checkpoint.of(engine.getBindings(ScriptContext.ENGINE_SCOPE));
    assertThat(body("return twice(4)").eval(checkpoint.newBindings())).isEqualTo(8);
    assertThatThrownBy(() -> asyncBody("for (;;) await 1").eval())
        .isInstanceOf(ScriptStoppedException.class);
  }
}
