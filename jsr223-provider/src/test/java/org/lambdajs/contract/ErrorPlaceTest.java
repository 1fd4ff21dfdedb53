package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.EvaluationException;

class ErrorPlaceTest extends EveryTier {
  @BeforeEach
  void nameTheSource() {
    engine.put(ScriptEngine.FILENAME, "r.js");
  }

  @ParameterizedTest
  @ValueSource(strings = {"eval('oops')", "(0, eval)('oops')", "Function('oops')()"})
  void aFailureInATextWithNoNameIsReportedAtItsCaller(String call) {
    EvaluationException failure = failureOf("\n\n\n" + call);
    assertThat(failure).hasMessageContaining("oops is not defined in r.js at line 4");
    assertThat(failure.getSourceLine()).isEqualTo(call);
    assertThat(failure.getScriptStack().get(0)).doesNotContain("r.js");
  }

  @Test
  void aLongLineIsCutAroundTheColumn() {
    String padding = "'\uD83D\uDE00';".repeat(2000);
    EvaluationException failure = failureOf(padding + "  oops;" + padding);
    String line = failure.getSourceLine();
    assertThat(failure.getColumnNumber()).isEqualTo(10_003);
    assertThat(line).startsWith("...").endsWith("...").hasSizeLessThan(210);
    assertThat(line.substring(failure.getSourceLineColumn() - 1)).startsWith("oops");
    assertThat(line.codePoints()).noneMatch(c -> Character.getType(c) == Character.SURROGATE);
  }

  @Test
  void theStackNamesTheFunctionsThatAwait() {
    eval(
        """
        async function inner() { await 1; await 2; await 3; throw new Error('x') }
        async function passes() { return inner() }
        async function* items() { await Promise.all([passes()]) }
        async function outer() {
          await items().next().then(x => x);
        }
        """);
    for (int i = 0; i < 4; i++) {
      eval("outer().catch(e => { globalThis.stack = e.stack })");
      assertThat(((String) eval("stack")).lines().map(String::strip))
          .containsExactly(
              "Error: x",
              "at inner (r.js:1:59)",
              "at async items (r.js:3:27)",
              "at async outer (r.js:5:3)");
    }
  }

  @Test
  void promisesThatWaitForEachOtherEndTheSearch() {
    eval("var p = Promise.resolve().then(() => q), q = p.then(() => 1)");
    eval("async function f() { await 1; await 1; s = new Error().stack } a = f(); a.then(() => a)");
    assertThat((String) eval("s")).doesNotContain("async");
  }

  @Test
  void aJavaFutureThatFailsGetsThePlaceOfItsAwait() {
    CompletableFuture<Object> price = new CompletableFuture<>();
    engine.put("price", price);
    CompletableFuture<?> result =
        (CompletableFuture<?>)
            eval(
                """
                async function quote() {
                  try { return await price } catch (e) { stack = e.stack; throw e }
                }
                (async () => await quote())()
                """);
    CompletableFuture<Throwable> failure = result.handle((value, thrown) -> thrown);
    price.completeExceptionally(new IOException("down"));

    assertThat(failure.getNow(null))
        .hasMessage("java.io.IOException: down in r.js at line 2, column 16")
        .hasCauseInstanceOf(IOException.class);
    assertThat((String) eval("stack")).endsWith("async quote (r.js:2:16)\n    at async r.js:4:14");
  }

  @Test
  void aFailedFutureGetsThePlaceOfEachLaterAwait() {
    engine.put("price", CompletableFuture.failedFuture(new IOException("down")));
    String wait = "(async () => { try { await price } catch (e) { stack = e.stack } })()";
    eval(wait);
    assertThat((String) eval("stack")).contains("r.js:1:22");
    engine.put(ScriptEngine.FILENAME, "later.js");
    eval("\n" + wait);
    assertThat((String) eval("stack")).contains("later.js:2:22").doesNotContain(" r.js");
  }

  @ParameterizedTest
  @ValueSource(strings = {"null.x", "undefined.x", "(void 0).x"})
  void nobodyIsToldToTestALiteral(String read) {
    assertThat(failureOf(read).getMessage()).containsPattern("column \\d+$");
  }

  @Test
  void aStopForMemoryPointsAtData() {
    engine = newEngine(builder().maxMemory(1 << 20));
    assertThat(failureOf("new Array(1e7).fill(1)"))
        .hasMessageEndingWith("a string or a collection that grows large, or raise the limit");
  }
}
