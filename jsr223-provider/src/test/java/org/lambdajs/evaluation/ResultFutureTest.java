package org.lambdajs.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.Limit;
import org.lambdajs.ScriptFunction;
import org.lambdajs.ScriptObject;
import org.lambdajs.Usage;

class ResultFutureTest extends AsyncScripts {
  @ParameterizedTest
  @ValueSource(strings = {"", "await 0;", "await remote.call();"})
  void aRejectionThatJavaReceivedIsNotAlsoReported(String before) throws Exception {
    eval("async function rule() { " + before + " throw Error('no') }");
    List<Object> results =
        List.of(
            eval("rule()"),
            invocable().invokeFunction("rule"),
            ((ScriptFunction) eval("rule")).call());
    remote.answer(3);

    for (Object result : results) {
      assertThat(failureOf((Future<?>) result)).hasMessageStartingWith("Error: no");
    }
    assertThat(errors.toString()).isEmpty();
  }

  @Test
  void aFailureThatTheHostNeverReadIsReportedOnceItsFutureIsGone() {
    failureOf(start("Promise.reject(Error('read'))"));
    eval("Promise.reject(Error('dropped'))");
    while (errors.toString().isEmpty()) {
      System.gc();
      eval("0");
    }

    assertThat(errors.toString().lines())
        .singleElement()
        .asString()
        .contains("never read: Error: dropped");
  }

  @Test
  void dependentStagesSeeTheVariablesAndTheUsageOfTheLastTurn() throws Exception {
    Usage usage = new Usage();
    engine.put("lambdajs.usage", usage);
    CompletableFuture<?> seen =
        start("var n = 0; (async () => { await remote.call(); while (n < 500) n++ })()")
            .thenApply(unused -> List.of(engine.get("n"), usage.steps() > 500));
    remote.answer(1);

    assertThat(seen.get()).isEqualTo(List.of(500, true));
  }

  @Test
  void aWaitingModuleIsItsNamespaceAndAFutureOfIt() throws Exception {
    engine.put(ScriptEngine.FILENAME, "rule.mjs");
    Object module = eval("export let n = 0; n = await remote.call()");
    CompletableFuture<?> finished = (CompletableFuture<?>) module;
    assertThat(((ScriptObject) module).get("n")).isEqualTo(0);
    assertThat(finished.isDone()).isFalse();
    remote.answer(1);

    assertThat(((ScriptObject) finished.get()).get("n")).isEqualTo(1);
  }

  @Test
  void aWaitingModuleFailsItsFuture() {
    use(builder().maxSteps(100));
    engine.put(ScriptEngine.FILENAME, "rule.mjs");
    CompletableFuture<?> throwing =
        start("await remote.call(); throw Error('late')").thenRun(() -> {});
    engine.put(ScriptEngine.FILENAME, "other.mjs");
    CompletableFuture<?> runaway = start("for (;;) await remote.call()");
    remote.answer(10_000);

    assertThat(failureOf(throwing)).hasMessageStartingWith("Error: late");
    assertThat(limitOf(runaway)).isEqualTo(Limit.MAX_STEPS);
    assertThat(errors.toString()).isEmpty();
  }

  @Test
  void continuationsAndTimersRunOnTheExecutorWithTheCallersThreadLocals() throws Exception {
    ThreadLocal<String> tenant = new ThreadLocal<>();
    ExecutorService pool = Executors.newFixedThreadPool(2, task -> new Thread(task, "rules"));
    try {
      use(builder().executor(pool).taskDecorator(task -> carrying(tenant, task)));
      engine.put(
          "where", (Supplier<String>) () -> tenant.get() + "@" + Thread.currentThread().getName());
      eval(
          "async function rule() { await remote.call(); const a = where(); await new Promise(r => setTimeout(r)); return a + ' ' + where() }");
      tenant.set("acme");
      CompletableFuture<?> first = start("rule()");
      tenant.set("globex");
      CompletableFuture<?> second = start("rule()");
      tenant.remove();
      remote.answer(2);

      assertThat(first.get()).isEqualTo("acme@rules acme@rules");
      assertThat(second.get()).isEqualTo("globex@rules globex@rules");
    } finally {
      pool.shutdownNow();
    }
  }

  private static Runnable carrying(ThreadLocal<String> local, Runnable task) {
    String value = local.get();
    return () -> {
      local.set(value);
      try {
        task.run();
      } finally {
        local.remove();
      }
    };
  }

  @Test
  void anExecutorThatRefusesFailsTheResult() {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    pool.shutdown();
    engine.put("lambdajs.executor", pool);
    CompletableFuture<?> result = start(FOR_EVER);
    remote.answer(1);

    assertThat(failureOf(result))
        .hasMessageContaining("lambdajs.executor refused")
        .hasCauseInstanceOf(RejectedExecutionException.class);
  }

  @Test
  void aContinuationPrintsToItsOwnEvaluationsWriter() throws Exception {
    List<StringWriter> writers = List.of(new StringWriter(), new StringWriter());
    for (StringWriter writer : writers) {
      ScriptContext context = new SimpleScriptContext();
      context.setBindings(
          engine.getBindings(ScriptContext.ENGINE_SCOPE), ScriptContext.ENGINE_SCOPE);
      context.setWriter(writer);
      engine.eval("remote.call().then(print)", context);
    }
    remote.answer(2);

    assertThat(writers).extracting(writer -> writer.toString().strip()).containsExactly("1", "2");
  }

  @Test
  void aFuturesTimeoutRunsNoScriptOnTheTimerThreadOfTheJvm() throws Exception {
    engine.put("thread", (Supplier<String>) () -> Thread.currentThread().getName());
    String script =
        """
        (async () => {
          const first = remote.call(), second = remote.call(), where = first.thenApply(() => thread());
          first.completeOnTimeout(7, 1, 'MILLISECONDS');
          const failure = await second.orTimeout(1, 'MILLISECONDS').then(null, error => error.getClass().getSimpleName());
          return [await first, await where, failure].join();
        })()
        """;

    assertThat(start(script).get()).isEqualTo("7,lambdajs-timeout,TimeoutException");
  }

  @Test
  void aDecoratorOrAnExecutorThatThrowsFailsTheResult() {
    Runnable broken =
        () -> {
          throw new IllegalStateException("broken");
        };
    for (LambdaJsEngineFactory.Builder options :
        List.of(
            builder().taskDecorator(task -> broken), builder().executor(task -> broken.run()))) {
      use(options);
      CompletableFuture<?> result = start(FOR_EVER);
      remote.answer(1);

      assertThat(failureOf(result)).hasRootCauseMessage("broken");
    }
  }

  @Test
  void aPendingFutureThatJavaHasDroppedIsNotKept() {
    List<WeakReference<Object>> given = new ArrayList<>();
    engine.put("drop", (Consumer<Object>) future -> given.add(new WeakReference<>(future)));
    CompletableFuture<?> result = start("(() => drop(new Promise(() => {})))(); " + FOR_EVER);
    System.gc();

    assertThat(given).singleElement().matches(reference -> reference.refersTo(null));
    assertThat(result).isNotDone();
  }
}
