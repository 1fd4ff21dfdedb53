package org.lambdajs.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.Test;

class SteppingTest extends Debugging {
  private static final String CALLS =
      """
      function twice(x) {
        const doubled = x * 2;
        return doubled;
      }
      function main() {
        debugger;
        let sum = twice(1);
        sum += twice(2);
        return sum;
      }
      main()
      """;

  private static final String AWAITS =
      """
      async function rate() {
        debugger;
        const value = await lookup;
        return value;
      }
      async function total() {
        const factor = await rate();
        return factor * 2;
      }
      const result = total();
      Promise.resolve().then(() => 'other work');
      result
      """;

  @Test
  void stepsGoInOverAndOut() throws Exception {
    Future<Object> result = pauseIn(CALLS);

    assertThat(client.move("stepOver", "stepInto", "stepOver", "stepOut", "stepOver", "stepOver"))
        .containsExactly("main:7", "twice:2", "twice:3", "main:8", "main:9", "main:9");
    assertThat(client.frame(0).at("/returnValue/value").asInt()).isEqualTo(6);
    assertThat(finish(result)).isEqualTo(6);
  }

  @Test
  void aStepOverARecursiveCallStaysInItsFrame() throws Exception {
    Future<Object> result =
        pauseIn(
            """
            function down(n) {
              if (n === 3) debugger;
              const below = n ? down(n - 1) : 0;
              return below + n;
            }
            down(3)
            """);

    assertThat(client.move("stepOver", "stepOver")).containsExactly("down:3", "down:4");
    assertThat(client.evaluate("[n, below].join()")).isEqualTo("3,3");
    assertThat(finish(result)).isEqualTo(6);
  }

  @Test
  void stepsFollowLoopsBranchesAndHandlers() throws Exception {
    Future<Object> result =
        pauseIn(
            """
            debugger;
            for (const n of [1, 2])
              if (n === 1)
                continue;
              else if (n === 2)
                try {
                  null.x;
                } catch {
                  break;
                }
            'done'
            """);

    assertThat(client.move(Collections.nCopies(9, "stepOver").toArray(String[]::new)))
        .containsExactly(":2", ":2", ":3", ":4", ":2", ":3", ":5", ":7", ":9");
    assertThat(finish(result)).isEqualTo("done");
  }

  @Test
  void stepsGoAcrossAnAwaitThatAnotherThreadEnds() throws Exception {
    CompletableFuture<Integer> lookup = new CompletableFuture<>();
    engine.put("lookup", lookup);
    Future<Object> started = pauseIn(AWAITS);
    client.call("Debugger.setAsyncCallStackDepth", "maxDepth: 32");
    client.move("stepOver");
    client.call("Debugger.stepOver");
    Future<?> result = (Future<?>) outcomeOf(started);
    threads.execute(() -> lookup.complete(21));

    JsonNode awaiter = client.awaitPause().at("/asyncStackTrace/callFrames/0");
    assertThat(client.place()).isEqualTo("rate:4");
    assertThat(awaiter.get("functionName").asText()).isEqualTo("total");
    assertThat(client.move("stepOut")).containsExactly("total:8");
    assertThat(finish(result)).isEqualTo(42);
  }

  @Test
  void aStepPassesThroughIgnoredScripts() throws Exception {
    engine.put(ScriptEngine.FILENAME, "vendor/apply.js");
    eval("function apply(f) { debugger; return f() }");
    engine.put(ScriptEngine.FILENAME, "rule.js");
    Future<Object> result = pauseIn("debugger;\napply(function own() {\nreturn 1 })");
    client.call("Debugger.setBlackboxPatterns", "patterns: ['^vendor/']");

    assertThat(client.move("stepInto", "stepInto")).containsExactly(":2", "own:3");
    assertThat(finish(result)).isEqualTo(1);
  }

  @Test
  void aStepOffTheEndDoesNotPauseTheNextEvaluation() throws Exception {
    Future<Object> result = pauseIn("debugger");
    client.call("Debugger.stepOut");
    outcomeOf(result);

    assertThat(outcomeOf(start("1 + 1"))).isEqualTo(2);
  }
}
