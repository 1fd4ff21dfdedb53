package org.lambdajs.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.Test;
import org.lambdajs.Access;
import org.lambdajs.ScriptStoppedException;

class ThreadsAndLimitsTest extends Debugging {
  private static final String RULE = "if (stops) { debugger }\nid";

  private Future<Object> startFresh(CompiledScript rule, int id, boolean stops) {
    Bindings fresh = engine.createBindings();
    fresh.put("id", id);
    fresh.put("stops", stops);
    return threads.submit(() -> rule.eval(fresh));
  }

  @Test
  void onePauseStopsNoOtherThreadAndSeveralAreShownInTurn() throws Exception {
    attach();
    CompiledScript rule = compile(RULE);
    List<Future<Object>> results = new ArrayList<>();
    Set<String> seen = new TreeSet<>();
    for (int id = 0; id < 4; id++) {
      results.add(startFresh(rule, id, true));
    }

    for (int i = 0; i < 4; i++) {
      client.awaitPause();
      assertThat(outcomeOf(startFresh(rule, 99, false))).isEqualTo(99);
      seen.add(client.evaluate("id"));
      client.resume();
    }
    assertThat(seen).containsExactly("0", "1", "2", "3");
    for (int id = 0; id < 4; id++) {
      assertThat(outcomeOf(results.get(id))).isEqualTo(id);
    }
  }

  @Test
  void allThreadsGoOnWhenTheClientLeavesEvenFromItsEndlessLoop() throws Exception {
    attach();
    CompiledScript rule = compile(RULE);
    List<Future<Object>> results = List.of(startFresh(rule, 0, true), startFresh(rule, 1, true));
    client.awaitPause();
    client.send("Runtime.evaluate", "expression: 'console.log(1); for (;;);'");
    client.event("Runtime.consoleAPICalled");

    client.close();

    assertThat(outcomeOf(results.get(0))).isEqualTo(0);
    assertThat(outcomeOf(results.get(1))).isEqualTo(1);
  }

  @Test
  void aPauseUsesUpNeitherTimeoutNorLockTimeoutOfAnyScriptThatWaitsForIt() throws Exception {
    listen(builder -> builder.timeout(Duration.ofSeconds(3)).lockTimeout(Duration.ofMillis(50)));
    String rest = "for (let i = 0; i < 5000; i++); ";
    Callable<Object> inner = () -> engine.eval("debugger; " + rest + "1", engine.createBindings());
    engine.put("inner", inner);
    Future<Object> outer = pauseIn("const one = inner(); " + rest + "one");
    Future<Object> waiter = start("2");

    Thread.sleep(3_200);

    assertThat(finish(outer)).isEqualTo(1);
    assertThat(outcomeOf(waiter)).isEqualTo(2);
  }

  @Test
  void aPauseAfterAnAwaitDoesNotUseUpTheDeadline() throws Exception {
    listen(builder -> builder.deadline(Duration.ofSeconds(3)));
    CompletableFuture<Integer> price = new CompletableFuture<>();
    engine.put("price", price);
    attach();
    Future<?> result =
        (Future<?>) eval("(async () => { const n = await price; debugger; return n })()");
    threads.execute(() -> price.complete(5));
    client.awaitPause();

    Thread.sleep(3_200);

    assertThat(finish(result)).isEqualTo(5);
  }

  @Test
  void norDoesItUseUpThatOfAnotherEvaluationWhichWaitsInTheScope() throws Exception {
    listen(builder -> builder.deadline(Duration.ofSeconds(3)));
    CompletableFuture<Integer> price = new CompletableFuture<>();
    engine.put("price", price);
    attach();
    Future<?> waiting = (Future<?>) eval("(async () => await price)()");
    Future<?> endless = (Future<?>) eval("new Promise(() => {})");
    Future<Object> paused = start("debugger; 1");
    client.awaitPause();

    Thread.sleep(3_200);

    assertThat(finish(paused)).isEqualTo(1);
    price.complete(5);
    assertThat(outcomeOf(waiting)).isEqualTo(5);
    assertThatThrownBy(() -> outcomeOf(endless)).hasMessageContaining("lambdajs.deadline");
  }

  @Test
  void whatOnlyTheClientHoldsIsNotPartOfTheScopesLiveMemory() throws Exception {
    listen(builder -> builder.maxHeap(4 << 20));
    String churn = "var last; for (let i = 0; i < 200; i++) last = new ArrayBuffer(1e5); ";
    Future<Object> result =
        pauseIn("debugger; " + churn + "debugger; const a = []; for (;;) a.push({})");

    for (int i = 0; i < 10; i++) {
      assertThat(client.evaluate("new ArrayBuffer(1e6)")).isEqualTo("ArrayBuffer(1000000)");
    }
    assertThat(
            client.refusalOf(
                "Runtime.evaluate", "expression: '{ const a = []; for (;;) a.push({}) }'"))
        .contains("lambdajs.maxHeap");

    client.move("resume");
    assertThat(client.evaluate("last.byteLength")).isEqualTo("100000");
    assertThatThrownBy(() -> finish(result)).hasMessageContaining("lambdajs.maxHeap");
  }

  @Test
  void whatAClientEvaluatesIsLimitedButNotChargedToTheScript() throws Exception {
    listen(builder -> builder.maxSteps(1_000).maxMemory(1 << 20));
    Future<Object> result =
        pauseIn("debugger; for (let i = 0; i < 900; i++); 'x'.repeat(3e5).length");

    assertThat(client.evaluate("for (let i = 0; i < 900; i++); 'y'.repeat(4e5).length"))
        .isEqualTo("400000");
    assertThat(client.refusalOf("Runtime.evaluate", "expression: 'for (;;);'"))
        .contains("lambdajs.maxSteps");
    assertThat(client.refusalOf("Runtime.evaluate", "expression: 'new ArrayBuffer(1e8)'"))
        .contains("lambdajs.maxMemory");
    assertThat(finish(result)).isEqualTo(300_000);
  }

  @Test
  void aScriptIsStoppedAtTheSameStepWithAClientAsWithoutADebugger() throws Exception {
    String script = "var n = 0; function f() { n++ } for (;;) f()";
    ScriptEngine plain = newEngine(builder().maxSteps(50_001));
    listen(builder -> builder.maxSteps(50_001));
    attach();

    assertThatThrownBy(() -> plain.eval(script)).isInstanceOf(ScriptStoppedException.class);
    assertThatThrownBy(() -> engine.eval(script)).isInstanceOf(ScriptStoppedException.class);
    assertThat(engine.get("n")).isEqualTo(plain.get("n")).isEqualTo(25_000);
  }

  @Test
  void aClientCanBoundItsOwnEvaluation() {
    attach();

    assertThat(client.refusalOf("Runtime.evaluate", "expression: 'for (;;);', timeout: 20"))
        .isEqualTo("Execution was terminated");
    assertThat(client.evaluateGlobally("1 + 1")).isEqualTo("2");
  }

  @Test
  void anInterruptEndsAPauseAndStopsTheScript() throws Exception {
    CompletableFuture<Throwable> failure = new CompletableFuture<>();
    Thread thread =
        new Thread(() -> failure.complete(catchThrowable(() -> engine.eval("debugger; 1"))));
    attach();
    thread.start();
    client.awaitPause();

    thread.interrupt();

    client.event("Debugger.resumed");
    assertThat(outcomeOf(failure)).isInstanceOf(ScriptStoppedException.class);
  }

  @Test
  void aClientIsUnderTheAccessPolicy() throws Exception {
    engine.put("order", new VariableTest.Order());
    Future<Object> result = pauseIn("debugger; order.note");

    assertThat(client.evaluate("Java.type('java.io.File')")).contains("is not open to scripts");
    assertThat(client.evaluateGlobally("order.getClass().getClassLoader()"))
        .startsWith("TypeError");
    assertThat(
            client.contentsOf(client.call("Runtime.evaluate", "expression: 'order'").get("result")))
        .doesNotContain("class");
    assertThat(finish(result)).isEqualTo("new");

    listen(builder -> builder.access(Access.DATA));
    engine.put("order", new VariableTest.Order());
    assertThat(client.evaluateGlobally("order.setNote('x')")).contains("lambdajs.access");
  }
}
