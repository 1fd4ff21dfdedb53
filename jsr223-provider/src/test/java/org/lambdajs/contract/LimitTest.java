package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.lambdajs.EvaluationException;
import org.lambdajs.Limit;
import org.lambdajs.ScriptStoppedException;
import org.lambdajs.UncheckedScriptException;

class LimitTest extends EveryTier {
  private static final String HUGE_STRING = "var s = 'x'; for (let i = 0; i < 27; i++) s += s; ";

  @Test
  void aStopNamesTheLimitAndThePlaceAndTheEngineGoesOn() {
    engine = newEngine(builder().maxSteps(10_000));

    EvaluationException failure = failureOf("var turns = 0;\nfor (;;) turns++");

    assertThat(failure).hasMessageContaining("lambdajs.maxSteps, which is 10000");
    assertThat(failure.getLineNumber()).isEqualTo(2);
    assertThat(engine.get("turns")).isEqualTo(9_999);
    assertThat(eval("for (turns = 0; turns < 9000; ) turns++; turns")).isEqualTo(9_000);
  }

  @Test
  void promiseJobsShareTheLimitOfTheirCall() {
    engine = newEngine(builder().maxSteps(10_000));

    assertThat(failureOf("(function again() { Promise.resolve().then(again) })()"))
        .hasMessageContaining("lambdajs.maxSteps");
    assertThat(eval("1 + 1")).isEqualTo(2);
  }

  @Test
  void aTimeoutEndsAnEndlessMatch() {
    engine = newEngine(builder().set("timeout", "50ms"));

    assertThat(failureOf("/(a+)+\\1$/.test('a'.repeat(80) + '!')"))
        .hasMessageContaining("lambdajs.timeout, which is 50 ms");
  }

  @Test
  void aHugeStringIsRefusedWhereverItWouldBeLaidOut() throws ScriptException {
    engine = newEngine(builder().set("maxMemory", "1MB"));

    for (String ending : List.of("s", "throw s", "var small = 'kept'")) {
      assertThat(failureOf(HUGE_STRING + ending))
          .hasMessageContaining("lambdajs.maxMemory, which is 1048576 bytes");
    }
    assertThat(engine.get("small")).isEqualTo("kept");
    assertThat(engine.eval("small.length")).isEqualTo(4);
  }

  @Test
  void theHostLearnsWhichLimitWasMet() {
    Map<Limit, String> settings =
        Map.of(
            Limit.TIMEOUT,
            "timeout=20ms",
            Limit.MAX_STEPS,
            "maxSteps=500",
            Limit.MAX_MEMORY,
            "maxMemory=8KB");
    settings.forEach(
        (limit, setting) -> {
          String[] parts = setting.split("=", 2);
          engine = newEngine(builder().set(parts[0], parts[1]));
          engine.put(ScriptEngine.FILENAME, "rule.js");
          ScriptStoppedException stop =
              (ScriptStoppedException) failureOf("\nfor (;;) globalThis.last = [{}]");
          assertThat(stop.getLimit()).isEqualTo(limit);
          assertThat(stop).hasMessageContainingAll("lambdajs." + parts[0], "in rule.js at line 2");
        });
  }

  @Test
  void anInterruptIsAStopAndLeavesTheFlagSet() {
    engine.put("interrupt", (Runnable) Thread.currentThread()::interrupt);
    ScriptStoppedException stop = (ScriptStoppedException) failureOf("interrupt(); for (;;);");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stop.getLimit()).isEqualTo(Limit.INTERRUPT);
    assertThat(stop.getLineNumber()).isEqualTo(1);
  }

  @Test
  void aStopComesUncheckedThroughInterfacesAndViews() {
    engine = newEngine(builder().maxSteps(1_000));
    Map<?, ?> view = (Map<?, ?>) eval("function run() { for (;;); } ({ get endless() { run() } })");
    for (Runnable call :
        List.of(invocable().getInterface(Runnable.class), () -> view.get("endless"))) {
      assertThatThrownBy(call::run)
          .isInstanceOf(UncheckedScriptException.class)
          .hasCauseInstanceOf(ScriptStoppedException.class);
    }
  }

  @Test
  void anAttributeLimitsOneEvaluation() throws ScriptException {
    engine = newEngine(builder().maxSteps(1_000));
    String loop = "let n = 0; while (n < 5000) n++; n";
    for (Bindings bindings : List.of(engine.createBindings(), new SimpleBindings())) {
      for (Object amount : List.of("6000", 6_000, 6_000L)) {
        bindings.put("lambdajs.maxSteps", amount);
        assertThat(engine.eval(loop, bindings)).isEqualTo(5_000);
      }
      bindings.remove("lambdajs.maxSteps");
      assertThatThrownBy(() -> engine.eval(loop, bindings)).hasMessageContaining("which is 1000");
    }
  }

  @Test
  void anAttributeMayBeInTheGlobalScope() {
    engine.setBindings(new SimpleBindings(), ScriptContext.GLOBAL_SCOPE);
    engine
        .getContext()
        .setAttribute("lambdajs.timeout", Duration.ofMillis(20), ScriptContext.GLOBAL_SCOPE);
    assertThat(failureOf("for (;;);")).hasMessageContaining("lambdajs.timeout, which is 20 ms");
  }

  @Test
  void aScriptCanNeitherReadNorWriteTheAttributes() {
    engine.put("lambdajs.maxSteps", "1000");
    assertThat(
            eval(
                "const k = 'lambdajs.maxSteps'; [k in this, this[k], Object.keys(this).includes(k)].join()"))
        .isEqualTo("false,,false");
    eval("this[k] = 1e9; this['lambdajs.timeout'] = 'never'");
    assertThat(failureOf("delete this[k]; for (;;);")).hasMessageContaining("which is 1000");
    assertThat(engine.get("lambdajs.maxSteps")).isEqualTo("1000");
    assertThat(engine.get("lambdajs.timeout")).isNull();
  }

  @Test
  void aMalformedAttributeFailsTheEvaluation() {
    engine.put("lambdajs.timeout", 300);
    assertThat(failureOf("1"))
        .hasMessageStartingWith("The attribute lambdajs.timeout must be a positive duration");
  }

  @Test
  void aLimitMustBePositive() {
    assertThatThrownBy(() -> builder().maxSteps(0))
        .hasMessageContaining("lambdajs.maxSteps must be");
    assertThatThrownBy(() -> builder().set("maxMemory", "32 parsecs"))
        .hasMessageContaining("lambdajs.maxMemory must be");
  }
}
