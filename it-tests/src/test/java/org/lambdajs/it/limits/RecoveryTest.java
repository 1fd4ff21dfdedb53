package org.lambdajs.it.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ScriptStoppedException;

/** A script may be cut off anywhere, and its realm and all that realms share stay correct. */
class RecoveryTest {
  /** The state outlives a run, and each {@code #} makes new shapes and new code. */
  private static final String WORK =
      """
      var table = new Map(), queue = [], record = {}, lazy = [function () {}, function* () {}, class {}];
      function work() {
        class Point# { #z = 1; constructor() { this.x# = 1; this.y# = 2.5 } z() { return this.#z } }
        const points = Array.from({ length: 9 }, () => new Point#());
        for (let i = 0; i < 40; i++) table.set("k" + i, i), record["r#" + i] = queue[i] = i;
        for (let i = 5; i < 40; i++) table.delete("k" + i);
        return [
          points.map((p) => p.x# + p.y# + p.z()).join(""), [...table.values()], Object.keys(record).length, queue.length,
          lazy.map((f) => Reflect.ownKeys(f)), /(?<n>bx?)+/u.exec("abb").groups.n, JSON.stringify(new Set([1]).size),
          new Date(0).toISOString(), new Uint8Array(2).fill(7), eval("2n ** 70n + #n * 0n"), [[1, [2]], 3].toString(),
          new RangeError("e") instanceof Error, Iterator.from([1]).map(String).toArray(), Symbol.for("s").description
        ].join(" ");
      }
      """;

  private static final String ANSWER =
      "4.54.54.54.54.54.54.54.54.5 0,1,2,3,4 40 40 length,name,prototype,length,name,prototype,length,name,prototype b 1"
          + " 1970-01-01T00:00:00.000Z 7,7 1180591620717411303424 1,2,3 true 1 s";

  private static int variants;

  private static synchronized String newWork() {
    return WORK.replace("#z", "@z").replace("#", Integer.toString(++variants)).replace("@z", "#z");
  }

  private static ScriptEngine engine(Compilation tier) {
    return Samples.silentEngine(LambdaJsEngineFactory.builder().compile(tier));
  }

  @ParameterizedTest
  @EnumSource(names = {"NEVER", "ALWAYS"})
  void aStopAtAnyStepOrAllocationLeavesAllInOrder(Compilation tier) throws ScriptException {
    ScriptEngine engine = engine(tier);
    int stride = tier == Compilation.NEVER ? 1 : 17;
    sweep(engine, "lambdajs.maxSteps", stride);
    sweep(engine, "lambdajs.maxMemory", stride * 32);
  }

  private static void sweep(ScriptEngine engine, String limit, int stride) throws ScriptException {
    boolean isStopped = true;
    for (long amount = 1; isStopped; amount += stride) {
      Bindings bindings = engine.createBindings();
      engine.eval(newWork(), bindings);
      bindings.put(limit, amount);
      try {
        engine.eval("work()", bindings);
        isStopped = false;
      } catch (ScriptStoppedException stop) {
        assertThat(stop).hasMessageContaining(limit);
      }
      bindings.remove(limit);
      assertThat(engine.eval("work()", bindings))
          .as("after %s=%d", limit, amount)
          .isEqualTo(ANSWER);
    }
  }

  @ParameterizedTest
  @EnumSource(Compilation.class)
  void anOverflowAtAnyDepthLeavesAllInOrder(Compilation tier) throws ScriptException {
    String descents =
        """
        const attempt = () => { try { return work() } catch (e) { if (!(e instanceof RangeError)) faults.push(e); throw e } };
        var faults = [];
        function direct() { try { return direct() } catch { return attempt() } }
        const through = { get getter() { try { return this.getter } catch { return attempt() } } };
        """;
    for (String descent : List.of("direct()", "through.getter")) {
      ScriptEngine engine = engine(tier);
      engine.eval(newWork() + descents);
      assertThat(engine.eval(descent)).isEqualTo(ANSWER);
      assertThat(engine.eval("work() + faults")).isEqualTo(ANSWER);
    }
  }

  @ParameterizedTest
  @EnumSource(Compilation.class)
  void threadsThatRaceOnNewCodeAndShapesAgreeWhileSomeAreStopped(Compilation tier)
      throws Exception {
    int threads = 8;
    ScriptEngine engine = engine(tier);
    List<String> rounds = List.of(newWork(), newWork(), newWork(), newWork(), newWork());
    CyclicBarrier start = new CyclicBarrier(threads);
    List<Callable<List<Object>>> racers = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      long steps = 1 + 11 * i;
      racers.add(
          () -> {
            List<Object> answers = new ArrayList<>();
            for (String round : rounds) {
              start.await(1, TimeUnit.MINUTES);
              Bindings stopped = engine.createBindings();
              stopped.put("lambdajs.maxSteps", steps);
              assertThatThrownBy(() -> engine.eval(round + "work()", stopped))
                  .isInstanceOf(ScriptStoppedException.class);
              for (int realm = 0; realm < (tier == Compilation.ALWAYS ? 1 : 10); realm++) {
                answers.add(engine.eval(round + "work()", engine.createBindings()));
              }
            }
            return answers;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<List<Object>> racer : pool.invokeAll(racers)) {
        assertThat(racer.get()).containsOnly(ANSWER);
      }
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @EnumSource(Compilation.class)
  void nothingThatOneRealmDoesIsVisibleInTheNext(Compilation tier) throws ScriptException {
    String script =
        """
        var template = ((strings) => strings)`t`;
        var seen = [typeof leaked, [].leaked, Math.abs(-1), RegExp.$1, Symbol.keyFor(Symbol.iterator), Error.stackTraceLimit,
            globalThis.jobRan, Object.getPrototypeOf(template) === Array.prototype, /a/g.lastIndex].join();
        leaked = Object.prototype.leaked = Error.stackTraceLimit = 1;
        Math.abs = Number;
        /(secret)/.test("secret");
        Promise.resolve().then(() => { jobRan = true });
        if (stop) for (;;);
        """;
    ScriptEngine engine = engine(tier);
    for (int i = 0; i < (tier == Compilation.TIERED ? 2_500 : 4); i++) {
      Bindings bindings = engine.createBindings();
      bindings.put("stop", i % 2 == 0);
      bindings.put("lambdajs.maxSteps", 20L);
      try {
        engine.eval(script, bindings);
      } catch (ScriptStoppedException stop) {
        assertThat(engine.eval("typeof jobRan", bindings)).isEqualTo("undefined");
      }
      assertThat(bindings.get("seen")).isEqualTo("undefined,,1,,,10,,true,0");
    }
  }
}
