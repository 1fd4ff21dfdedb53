package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.lambdajs.EvaluationException;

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
  void aLimitMustBePositive() {
    assertThatThrownBy(() -> builder().maxSteps(0))
        .hasMessageContaining("lambdajs.maxSteps must be");
    assertThatThrownBy(() -> builder().set("maxMemory", "32 parsecs"))
        .hasMessageContaining("lambdajs.maxMemory must be");
  }
}
