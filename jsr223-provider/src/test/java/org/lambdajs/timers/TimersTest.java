package org.lambdajs.timers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lambdajs.LambdaJsEngineFactory;

@Timeout(60)
class TimersTest {
  private final ScheduledThreadPoolExecutor scheduler = new ScheduledThreadPoolExecutor(4);
  private final ScriptEngine engine =
      LambdaJsEngineFactory.builder().scheduler(scheduler).build().getScriptEngine();

  @AfterEach
  void stop() {
    scheduler.shutdownNow();
  }

  private Object await(String body) throws Exception {
    return ((Future<?>) engine.eval("new Promise(done => { const log = [];" + body + "})")).get();
  }

  @Test
  void thereAreNoneWithoutAScheduler() throws ScriptException {
    assertThat(new LambdaJsEngineFactory().getScriptEngine().eval("typeof setTimeout"))
        .isEqualTo("undefined");
    assertThat(engine.eval("setTimeout === globalThis.setTimeout")).isEqualTo(true);
  }

  @Test
  void theyKeepTheirOrderOnManyThreadsWithJobsInBetween() throws Exception {
    String script =
        """
        setTimeout(() => done(log.join('')), 2);
        for (let i = 0; i < 5; i++) setTimeout(n => { log.push(n); queueMicrotask(() => log.push('.')); }, 0, i);
        clearTimeout(setTimeout(() => log.push('cleared')));
        """;
    assertThat(await(script)).isEqualTo("0.1.2.3.4.");
  }

  @Test
  void anIntervalRepeatsUntilItIsCleared() throws Exception {
    String script =
        """
        const id = setInterval(() => {
          if (log.push(0) === 3) { clearInterval(id); setTimeout(() => done(log.length), 5); }
        });
        """;
    assertThat(await(script)).isEqualTo(3);
  }

  @Test
  void aFailureGoesToTheErrorWriterAndStopsNoOtherTimer() throws Exception {
    CompletableFuture<String> reported = new CompletableFuture<>();
    engine
        .getContext()
        .setErrorWriter(
            new StringWriter() {
              @Override
              public void flush() {
                reported.complete(toString());
              }
            });
    assertThat(await("setTimeout(() => { throw Error('no'); }); setTimeout(done, 0, 1)"))
        .isEqualTo(1);
    assertThat(reported.get()).startsWith("Uncaught in a timer: Error: no");
  }

  @Test
  void aClearedTimerLeavesTheScheduler() throws ScriptException {
    scheduler.setRemoveOnCancelPolicy(true);
    engine.eval("var ids = [setTimeout(print, 2e9), setInterval(print, 1e9)]");
    assertThat(scheduler.getQueue()).hasSize(1);
    engine.eval("ids.forEach(clearTimeout)");
    assertThat(scheduler.getQueue()).isEmpty();
  }

  @Test
  void misuseIsATypeError() {
    assertThatThrownBy(() -> engine.eval("setTimeout('code')"))
        .hasMessageContaining("is not a function");
    scheduler.shutdown();
    assertThatThrownBy(() -> engine.eval("setTimeout(print)"))
        .hasMessageContaining("scheduler refused");
  }
}
