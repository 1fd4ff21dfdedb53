package org.lambdajs.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdajs.node.Engines.resultOf;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventLoopTest {
  private final ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1);
  private final ScriptEngine engine = Engines.engine();
  private final ScriptEngine scheduled =
      Engines.builder().scheduler(executor).build().getScriptEngine();

  @AfterEach
  void stopExecutor() {
    executor.shutdownNow();
  }

  private Object later(String script) throws Exception {
    CompletableFuture<Object> outcome = new CompletableFuture<>();
    scheduled.put("done", (Consumer<Object>) outcome::complete);
    scheduled.eval(script);
    return outcome.get(1, TimeUnit.MINUTES);
  }

  @Test
  void callbacksOfNoDelayRunInNodesOrderBeforeTheCallReturns() throws ScriptException {
    engine.eval(
        """
        var log = '';
        const note = word => () => log += word + ' ';
        setImmediate(() => { setTimeout(note('last')); process.nextTick(note('between')) });
        setImmediate(note('immediate'));
        setTimeout(note('timeout'), 0);
        clearImmediate(setImmediate(note('cleared')));
        Promise.resolve().then(note('job'));
        process.nextTick(note('tick'));
        """);

    assertThat(engine.get("log")).isEqualTo("tick job timeout between immediate last ");
  }

  @Test
  void anIntervalOfAnyDelayNeedsAScheduler() {
    assertThatThrownBy(() -> engine.eval("setInterval(() => {}, 1)"))
        .hasMessageContaining("An interval of 1 ms needs a scheduler");
    assertThatThrownBy(() -> engine.eval("setInterval(() => {})"))
        .hasMessageContaining("needs a scheduler");
  }

  @Test
  void withASchedulerATimerOfOneMillisecondWaits() throws Exception {
    String script =
        """
        let left = 50;
        const start = performance.now();
        const next = () => left-- > 0 ? setTimeout(next, 1) : done(performance.now() - start >= 49);
        next()
        """;

    assertThat(later(script)).isEqualTo(true);
  }

  @Test
  void aDelayNeedsAScheduler() {
    assertThatThrownBy(() -> engine.eval("setTimeout(() => {}, 50)"))
        .hasMessageContaining("A timer of 50 ms needs a scheduler");
  }

  @Test
  void whatACallbackThrowsReachesTheCaller() {
    assertThatThrownBy(() -> engine.eval("setImmediate(() => { throw new Error('late') })"))
        .hasMessageContaining("late");
  }

  @ParameterizedTest
  @ValueSource(strings = {"process.nextTick(fail)", "setImmediate(fail)", "setTimeout(fail, 2)"})
  void whatACallbackThrowsAfterAWaitFailsTheFuture(String start) throws ScriptException {
    CompletableFuture<Object> answer = new CompletableFuture<>();
    scheduled.put("answer", answer);
    CompletableFuture<?> result =
        (CompletableFuture<?>)
            scheduled.eval(
                """
                var wentOn = false;
                const fail = () => { setImmediate(() => wentOn = true); throw new Error('late') };
                (async () => { await answer; %s; await new Promise(() => {}) })()
                """
                    .formatted(start));
    answer.complete(1);

    assertThatThrownBy(() -> result.get(1, TimeUnit.MINUTES)).hasMessageContaining("late");
    assertThat(scheduled.eval("wentOn = false")).isEqualTo(false);
    assertThat(scheduled.eval("wentOn")).isEqualTo(false);
  }

  @Test
  void aStoreFollowsAJavaFutureOntoTheExecutor() throws Exception {
    ScriptEngine moving =
        Engines.builder().executor(executor).scheduler(executor).build().getScriptEngine();
    CompletableFuture<Object> answer = new CompletableFuture<>();
    moving.put("answer", answer);
    moving.eval(
        """
        const storage = new (require('async_hooks').AsyncLocalStorage)();
        async function work() {
          await answer;
          for (const wait of [process.nextTick, setImmediate, go => setTimeout(go, 2)]) await new Promise(wait);
          return storage.getStore();
        }
        """);
    CompletableFuture<?> first = (CompletableFuture<?>) moving.eval("storage.run('a', work)");
    CompletableFuture<?> second = (CompletableFuture<?>) moving.eval("storage.run('b', work)");
    answer.complete(1);

    assertThat(first.get(1, TimeUnit.MINUTES)).isEqualTo("a");
    assertThat(second.get(1, TimeUnit.MINUTES)).isEqualTo("b");
  }

  @Test
  void aScriptMayPollForATimer() throws ScriptException {
    String body =
        """
        let rang = false;
        setTimeout(() => rang = true, 5);
        while (!rang) await new Promise(setImmediate);
        return 'rang'
        """;

    assertThat(resultOf(scheduled, body)).isEqualTo("rang");
  }

  @Test
  void anIntervalThatIsNotWantedLeavesTheExecutorEmpty() throws ScriptException {
    executor.setRemoveOnCancelPolicy(true);

    scheduled.eval("var timer = setInterval(() => {}, 1e6).unref()");
    assertThat(executor.getQueue()).isEmpty();
    scheduled.eval("timer.ref()");
    assertThat(executor.getQueue()).hasSize(1);
  }

  @Test
  void aStoreFollowsATimerAndAwait() throws Exception {
    String script =
        """
        const storage = new (require('async_hooks').AsyncLocalStorage)();
        const sleep = require('util').promisify(setTimeout);
        const work = async delay => { await sleep(delay); return storage.getStore() };
        Promise.all([storage.run('a', work, 4), storage.run('b', work, 2), work(3)])
          .then(stores => done(stores.join()))
        """;

    assertThat(later(script)).isEqualTo("a,b,");
  }

  @Test
  void aStoreEndsWithTheHostsCall() throws ScriptException {
    engine.eval("var s = new (require('async_hooks').AsyncLocalStorage)(); s.enterWith('secret')");

    assertThat(engine.eval("String(s.getStore())")).isEqualTo("undefined");
  }
}
