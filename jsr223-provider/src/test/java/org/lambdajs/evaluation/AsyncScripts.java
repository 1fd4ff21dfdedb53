package org.lambdajs.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.StringWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.Limit;
import org.lambdajs.ScriptStoppedException;
import org.lambdajs.contract.EveryTier;

/** What the tests of evaluations that outlive their call have in common. */
@Timeout(120)
abstract class AsyncScripts extends EveryTier {
  static final String FOR_EVER = "(async () => { for (;;) await remote.call() })()";

  final Remote remote = new Remote();
  final StringWriter errors = new StringWriter();
  final ScheduledThreadPoolExecutor scheduler = new ScheduledThreadPoolExecutor(1);

  @BeforeEach
  void bindTheClient() {
    scheduler.setRemoveOnCancelPolicy(true);
    use(builder());
  }

  @AfterEach
  void stopTheScheduler() {
    scheduler.shutdownNow();
  }

  final void use(LambdaJsEngineFactory.Builder options) {
    engine = newEngine(options.scheduler(scheduler));
    engine.put("remote", remote);
    engine.getContext().setErrorWriter(errors);
  }

  final CompletableFuture<?> start(String script) {
    return (CompletableFuture<?>) eval(script);
  }

  static Throwable failureOf(Future<?> result) {
    Throwable thrown = catchThrowable(result::get);
    assertThat(thrown).isInstanceOf(ExecutionException.class);
    return thrown.getCause();
  }

  static Limit limitOf(Future<?> result) {
    return ((ScriptStoppedException) failureOf(result)).getLimit();
  }
}
