package org.lambdajs.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Delayed;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.Limit;
import org.lambdajs.Usage;

class BudgetOverContinuationsTest extends AsyncScripts {
  @Test
  void stepsAddUpAndTheStopFailsTheResult() {
    use(builder().maxSteps(100));
    CompletableFuture<?> result = start(FOR_EVER);

    assertThat(remote.answer(10_000)).isBetween(90, 100);
    assertThat(limitOf(result)).isEqualTo(Limit.MAX_STEPS);
    assertThat(errors.toString()).isEmpty();
    assertThat(eval("1 + 1")).isEqualTo(2);
  }

  @Test
  void memoryAddsUp() {
    use(builder().maxMemory(1 << 20));
    CompletableFuture<?> result =
        start("(async () => { for (;;) { 'x'.repeat(5000); await remote.call() } })()");

    assertThat(remote.answer(10_000)).isBetween(50, 210);
    assertThat(limitOf(result)).isEqualTo(Limit.MAX_MEMORY);
  }

  @Test
  void runningTimeAddsUp() {
    use(builder().timeout(Duration.ofMillis(500)));
    CompletableFuture<?> result =
        start(
            "(async () => { for (;;) { await remote.call(); for (const end = Date.now() + 20; Date.now() < end;); } })()");

    assertThat(remote.answer(1_000)).isLessThan(100);
    assertThat(limitOf(result)).isEqualTo(Limit.TIMEOUT);
  }

  @Test
  void waitingIsNoRunningTime() throws Exception {
    Usage usage = new Usage();
    use(builder().usage(usage));
    long before = System.nanoTime();
    start("new Promise(done => setTimeout(done, 300))").get();

    assertThat(usage.runningTime())
        .isPositive()
        .isLessThan(Duration.ofNanos(System.nanoTime() - before).minusMillis(150));
  }

  @Test
  void timersCountForTheEvaluationThatStartedThem() throws Exception {
    use(builder().maxSteps(20));
    CompletableFuture<?> other =
        start("var finish; new Promise(done => finish = () => setTimeout(done, 1, 'kept'))");
    CompletableFuture<?> runaway =
        start("var ticks = 0; new Promise(() => setInterval(() => ticks++, 1))");

    assertThat(limitOf(runaway)).isEqualTo(Limit.MAX_STEPS);
    assertThat((Integer) eval("ticks")).isBetween(15, 20);
    assertThat(scheduler.getQueue()).isEmpty();
    eval("finish()");
    assertThat(other.get()).isEqualTo("kept");
  }

  @Test
  void aStopLeavesTheTimersOfOtherEvaluations() {
    use(builder().maxSteps(1_000));
    eval("setTimeout(print, 1e9)");
    failureOf("setTimeout(print, 1e8); for (;;);");

    assertThat(((Delayed) scheduler.getQueue().element()).getDelay(TimeUnit.MILLISECONDS))
        .isGreaterThan(500_000_000);
  }

  @Test
  void aStopInTheCallDropsWhatItWaitedFor() {
    use(builder().maxSteps(1_000));
    failureOf("var wentOn = false; remote.call().then(() => wentOn = true); for (;;);");
    remote.answer(1);

    assertThat(eval("wentOn")).isEqualTo(false);
  }

  @Test
  void theCallbacksOfAJavaFutureCountToo() {
    use(builder().maxSteps(100));
    eval("(function again() { remote.call().thenRun(again) })()");

    assertThat(remote.answer(10_000)).isBetween(90, 100);
  }

  @Test
  void aStopThatNoFutureTellsOfIsReported() {
    use(builder().maxSteps(100));
    eval(FOR_EVER + "; null");
    remote.answer(10_000);

    assertThat(errors.toString().lines()).singleElement().asString().contains("lambdajs.maxSteps");
  }

  @Test
  void eachOfTwoThatAwaitOnePromisePaysForItself() throws Exception {
    use(builder().maxSteps(10_000));
    CompletableFuture<?> modest =
        start("var shared = (async () => await remote.call())(); shared.then(n => n + 1)");
    CompletableFuture<?> runaway = start("shared.then(() => { for (;;); })");
    CompletableFuture<?> third = start("shared.then(n => n + 2)");
    remote.answer(1);

    assertThat(limitOf(runaway)).isEqualTo(Limit.MAX_STEPS);
    assertThat(modest.get()).isEqualTo(2);
    assertThat(third.get()).isEqualTo(3);
  }

  @Test
  void aWorkerThatLaterCallsWakeUpRunsOnTheirBudgets() throws Exception {
    use(builder().maxSteps(100));
    eval(
        "var sum = 0, push; (async () => { for (;;) { const n = await new Promise(r => push = r); sum += n } })(); null");
    for (int i = 0; i < 500; i++) {
      invocable().invokeFunction("push", 1);
    }

    assertThat(eval("sum")).isEqualTo(500);
  }

  @Test
  void twoEvaluationsCanWakeEachOtherForLong() throws Exception {
    use(builder().maxSteps(10_000_000));
    eval(
        "var wake = () => {}, left = 20000; async function play() { while (left-- > 0) await new Promise(r => { wake(); wake = r }); wake() }");
    CompletableFuture<?> first = start("play()");
    CompletableFuture<?> second = start("play()");

    assertThat(first).isCompletedWithValue(null);
    assertThat(second).isCompletedWithValue(null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(async () => await remote.call())()",
        "new Promise(() => {})",
        "new Promise(done => setTimeout(done, 1e9))",
        "new Promise(() => setInterval(() => {}, 1))",
        "new Promise(() => setTimeout(() => { for (;;); }))"
      })
  void theDeadlineEndsWaitingAndRunning(String script) {
    eval(script.replace("for (;;);", "").replace("setInterval", "setTimeout").replace("1e9", "0"));
    engine.put("lambdajs.deadline", "1s");

    assertThat(limitOf(start(script))).isEqualTo(Limit.DEADLINE);
    assertThat(eval("1")).isEqualTo(1);
    assertThat(scheduler.getQueue()).isEmpty();
    assertThat(errors.toString()).isEmpty();
  }

  @Test
  void theDeadlineStopsACallThatNeverWaits() {
    use(builder().deadline(Duration.ofMillis(100)));

    assertThat(failureOf("for (;;);")).hasMessageContaining("lambdajs.deadline, which is 100 ms");
  }

  @Test
  void cancellingTheResultEndsContinuationsAndTimers() {
    CompletableFuture<?> result = start("setInterval(print, 1e9); " + FOR_EVER);
    assertThat(remote.answer(3)).isEqualTo(3);

    assertThat(result.cancel(true)).isTrue();
    assertThat(remote.answer(100)).isEqualTo(1);
    assertThat(scheduler.getQueue()).isEmpty();
    assertThat(errors.toString()).isEmpty();
  }

  @Test
  void cancellingStopsAContinuationThatIsRunning() throws Exception {
    CompletableFuture<Boolean> running = new CompletableFuture<>();
    engine.put("running", running);
    CompletableFuture<?> result =
        start("new Promise(() => setTimeout(() => { running.complete(true); for (;;); }))");
    running.get();
    result.cancel(false);

    assertThat(eval("'free again'")).isEqualTo("free again");
    assertThat(errors.toString()).isEmpty();
  }

  @Test
  void cancellingOneLeavesAnotherThatAwaitsTheSameFuture() throws Exception {
    eval("var shared = remote.call(), log = []");
    CompletableFuture<?> first = start("(async () => { await shared; log.push('first') })()");
    CompletableFuture<?> second =
        start("(async () => { await shared; log.push('second'); return log.join() })()");
    first.cancel(true);
    remote.answer(1);

    assertThat(second.get()).isEqualTo("second");
  }

  @Test
  void aFutureThatJavaGotOnTheWayFailsWithTheStop() {
    use(builder().maxSteps(100));
    List<Future<?>> given = new ArrayList<>();
    engine.put("given", given);
    eval("given.add(" + FOR_EVER + ")");
    remote.answer(10_000);

    assertThat(limitOf(given.get(0))).isEqualTo(Limit.MAX_STEPS);
  }

  @Test
  void reactionsOfSeveralEvaluationsKeepTheLanguagesOrder() throws Exception {
    use(builder().maxSteps(10_000).taskDecorator(task -> task));
    eval(
        "var log = [], go, ready = new Promise(r => go = r); async function two(n) { await ready; log.push(n + 'a'); await 0; log.push(n + 'b') }");
    start("two(1)");
    start("two(2)");

    assertThat(start("go(); two(3).then(() => log.join())").get()).isEqualTo("1a,2a,3a,1b,2b,3b");
  }

  @Test
  void aStopLeavesWhatItHasAlreadyWokenInOtherEvaluations() throws Exception {
    use(builder().maxSteps(10_000));
    CompletableFuture<?> gate = start("var go, gate = new Promise(r => go = r); gate");
    CompletableFuture<?> behind = start("gate.then(n => n + 1)");
    failureOf("var ran = false; gate.then(() => ran = true); go(1); for (;;);");

    assertThat(gate.get()).isEqualTo(1);
    assertThat(behind.get()).isEqualTo(2);
    assertThat(eval("ran")).isEqualTo(false);
  }

  @Test
  void aModuleThatWasCancelledFailsItsLaterImporters() {
    use(
        builder()
            .modules(
                path ->
                    path.equals("slow.mjs")
                        ? "await remote.call()".getBytes(StandardCharsets.UTF_8)
                        : null));
    start("import('./slow.mjs')").cancel(true);

    assertThat(failureOf(start("import('./slow.mjs')")))
        .hasMessageContaining("slow.mjs was stopped before it had finished");
  }

  @Test
  void aTickCountsForTheEvaluationThatQueuedIt() throws Exception {
    use(builder().node(true).maxSteps(100_000));
    CompletableFuture<?> runaway =
        start(
            "var go, gate = new Promise(r => go = r); new Promise(() => gate.then(() => process.nextTick(() => { for (;;); })))");

    assertThat(eval("go(); 'spared'")).isEqualTo("spared");
    assertThat(limitOf(runaway)).isEqualTo(Limit.MAX_STEPS);
  }
}
