package org.lambdajs.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.lambdajs.Compilation;

class HotCodeTest extends Debugging {
  /** Tells a script which tier it runs in, and can hold it inside a call. */
  public static final class Probe {
    final CountDownLatch reached = new CountDownLatch(1);
    final CountDownLatch released = new CountDownLatch(1);

    public void signal() {
      reached.countDown();
    }

    public void hold(boolean holds) throws InterruptedException {
      if (holds) {
        reached.countDown();
        released.await();
      }
    }

    public boolean isCompiled(boolean looks) {
      return looks
          && StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
              .walk(
                  calls ->
                      calls
                          .map(StackWalker.StackFrame::getClassName)
                          .anyMatch(
                              name ->
                                  name.startsWith("org.lambdajs.engine.compiler.link.")
                                      && name.contains("/0x")));
    }
  }

  private static final String RULE =
      """
      function rule(looks, unused) {
        const compiled = probe.isCompiled(looks);
        return compiled;
      }
      """;

  private final Probe probe = new Probe();

  private void attachAndLeave(Callable<Object> warm, Callable<Object> look) throws Exception {
    // Code that was dropped so often for wrong guesses would wait far longer to be compiled.
    for (int round = 0; round < 10; round++) {
      for (int i = 0; i < 3; i++) {
        warm.call();
      }
      assertThat(look.call())
          .as("compiled in round %d", round)
          .isEqualTo(tier != Compilation.NEVER);
      attach();
      client.breakAt("rule.js", 3);
      Future<Object> result = threads.submit(look);
      client.awaitPause();
      assertThat(client.scopes(0).get(0)).endsWith("looks=true, unused=u}");
      client.close();
      outcomeOf(result);
      awaitDeparture();
    }
  }

  @Test
  void aHotFunctionPausesAndIsCompiledAgainOnceTheClientHasLeft() throws Exception {
    engine.put("probe", probe);
    eval(RULE);
    Callable<Object> look = () -> invocable().invokeFunction("rule", true, "u");
    attachAndLeave(
        () -> {
          for (int i = 0; i < 3_000; i++) {
            invocable().invokeFunction("rule", i % 1000 == 0, "u");
          }
          return null;
        },
        look);
  }

  @Test
  void soIsOneThatIsHotOnlyOverManyBindings() throws Exception {
    CompiledScript rule = compile(RULE + "rule(looks, 'u')");
    engine
        .getContext()
        .setBindings(
            new SimpleBindings(new HashMap<>(Map.of("probe", probe))), ScriptContext.GLOBAL_SCOPE);
    attachAndLeave(
        () -> {
          for (int i = 0; i < 1_500; i++) {
            evaluateFresh(rule, i % 500 == 0);
          }
          return null;
        },
        () -> evaluateFresh(rule, true));
  }

  private Object evaluateFresh(CompiledScript rule, boolean looks) throws ScriptException {
    Bindings fresh = engine.createBindings();
    fresh.put("looks", looks);
    return rule.eval(fresh);
  }

  @Test
  void anEndlessCompiledLoopCanBeLookedAtPausedAndEnded() throws Exception {
    engine.put("probe", probe);
    Future<Object> result =
        start(
            """
            function spin(stop) {
              let turns = 0, last = -1;
              while (!stop) { last = turns; if (++turns % 100000 === 0) probe.signal() }
              return 'ended';
            }
            spin(false)
            """);
    probe.reached.await();
    attach();

    assertThat(client.evaluateGlobally("typeof spin")).isEqualTo("function");
    client.call("Debugger.pause");
    assertThat(client.nextPlace()).isEqualTo("spin:3");
    assertThat(client.evaluate("try { turns - last <= 1 } catch { 'not kept' }"))
        .isIn("true", "not kept");
    assertThat(client.evaluate("stop = turns >= 100000")).isEqualTo("true");
    assertThat(finish(result)).isEqualTo("ended");
  }

  @Test
  void aBreakpointHitsInACompiledCallThatWasUnderWayWhenTheClientCame() throws Exception {
    engine.put("probe", probe);
    Future<Object> result =
        start(
            """
            function step(n) {
              probe.hold(n === 20000);
              return n;
            }
            function all() { let n = 0; while (step(n) < 20000) n++; return n }
            all()
            """);
    probe.reached.await();
    attach();
    client.breakAt("rule.js", 3);
    probe.released.countDown();

    assertThat(client.nextPlace()).isEqualTo("step:3");
    assertThat(client.evaluate("n")).isEqualTo("20000");
    assertThat(client.frame(1).get("functionName").asText()).isEqualTo("all");
    assertThat(finish(result)).isEqualTo(20_000);
  }

  @Test
  void aCapturedVariableThatTheClientSetStaysSetInCompiledCode() throws Exception {
    eval(
        "var scale = (() => { let rate = 2; return n => { if (n < 0) debugger; return n * rate } })()");
    String loop = "var last; for (let i = 0; i < 20000; i++) last = scale(10); last";
    assertThat(eval(loop)).isEqualTo(20);
    Future<Object> result = pauseIn("scale(-1)");
    client.evaluate("rate = 3");
    client.close();
    outcomeOf(result);
    awaitDeparture();

    assertThat(eval(loop)).isEqualTo(30);
  }

  @Test
  void aProfileHasTheRunningFunctionUnderItsCaller() throws Exception {
    engine.put("probe", probe);
    attach();
    Future<Object> result =
        start("function slow() {\nprobe.hold(true) }\nfunction main() { debugger; slow() } main()");
    client.awaitPause();
    client.call("Profiler.enable");
    client.call("Profiler.start");
    client.resume();
    probe.reached.await();
    Thread.sleep(500);
    JsonNode profile = client.call("Profiler.stop").get("profile");
    probe.released.countDown();
    outcomeOf(result);

    Map<String, JsonNode> nodes = new HashMap<>();
    profile
        .get("nodes")
        .forEach(node -> nodes.put(node.at("/callFrame/functionName").asText(), node));
    assertThat(nodes.get("main").get("children")).containsExactly(nodes.get("slow").get("id"));
    assertThat(nodes.get("slow").at("/positionTicks").findValuesAsText("line")).contains("2");
    assertThat(profile.get("samples"))
        .contains(nodes.get("slow").get("id"))
        .hasSameSizeAs(profile.get("timeDeltas"));
  }
}
