package org.lambdajs.it.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.Limit;
import org.lambdajs.ScriptStoppedException;

class RunawayTest {
  private static final List<Compilation> TIERS = List.of(Compilation.NEVER, Compilation.ALWAYS);

  static List<Samples.Sample> runaways() {
    return Samples.table("runaways.txt");
  }

  private static ScriptEngine engine(Compilation tier, String limit, String amount) {
    return Samples.silentEngine(LambdaJsEngineFactory.builder().compile(tier).set(limit, amount));
  }

  private static void assertStops(ScriptEngine engine, String script, Limit limit) {
    assertThatThrownBy(() -> engine.eval(script))
        .isInstanceOfSatisfying(
            ScriptStoppedException.class, stop -> assertThat(stop.getLimit()).isEqualTo(limit));
  }

  @ParameterizedTest
  @MethodSource("runaways")
  void everyKindOfWorkMeetsMaxSteps(Samples.Sample sample) throws ScriptException {
    for (Compilation tier : TIERS) {
      ScriptEngine engine = engine(tier, "maxSteps", "20000");
      assertStops(engine, sample.script(), Limit.MAX_STEPS);
      assertThat(engine.eval("[1, 2].map(String).join()")).isEqualTo("1,2");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'x'.padEnd(1e8)",
        "new Array(2e7)",
        "Array.from({length: 2e7})",
        "new ArrayBuffer(1e9)",
        "new ArrayBuffer(0, {maxByteLength: 1e9}).resize(1e9)",
        "Object.keys(long)",
        "[...long]",
        "long.split('')",
        "encodeURIComponent('é'.repeat(5e5))",
        "for (let i = 0; i < 50; i++) keep = [keep, btoa(long), unescape(long)]",
        "for (let i = 0; i < 50; i++) keep = [keep, Uint8Array.fromBase64(long)]",
        "const b = new Uint8Array(1e6); for (let i = 0; i < 50; i++) keep = [keep, new TextDecoder().decode(b)]",
        "Array.prototype.sort.call({__proto__: Object(long)})",
        "new Array(100).fill(long).join()",
        "JSON.stringify(new Array(100).fill(long))",
        "Function(...new Array(100).fill(long))",
        "print(...new Array(100).fill(long))",
        "console.log(new Array(100).fill(new Error(long)))",
        "console.table(new Array(1000).fill(long))",
        "console.group(), console.group(), console.log('\\n'.repeat(3e5))",
        "const s = Symbol(long); for (;;) keep = [keep, s.toString(), String(s)]",
        "Error.prototype.name = long; for (;;) keep = [keep, new Error('e')]",
        "const f = Function('//' + long.slice(490_000)); for (;;) keep = [keep, f.toString()]",
        "const n = 1n << 1_000_000n; for (let i = 0; i < 500; i++) keep = [keep, -n, ~n]",
        "new URL('a:?' + 'a&'.repeat(4e4)).searchParams",
        "const o = { [Symbol.toStringTag]: long }; for (let i = 0; i < 50; i++) keep = [keep, o.toString()]",
        "const s = Symbol(long); for (let i = 0; i < 50; i++) keep = [keep, { [s]() {} }]",
        "for (let i = 0; i < 50; i++) keep = [keep, { get [long]() {} }]",
        "const url = new URL('a:?' + long.slice(4.5e5)); for (let i = 0; i < 500; i++) keep = [keep, url.search]",
        "const o = { name: long }; for (let i = 0; i < 50; i++) Error.captureStackTrace(o), keep = [keep, o.stack]",
        "const o = {}; for (let i = 0; i < 9000; i++) o['k' + i] = 1; function* g() { for (const k in o) yield } for (let i = 0; i < 500; i++) (keep = [keep, g()])[1].next()",
        "const many = new Array(5e4).fill(0); (function f() { f.apply(null, many) })()"
      })
  void aLargeAllocationMeetsMaxMemory(String script) {
    for (Compilation tier : TIERS) {
      assertStops(
          engine(tier, "maxMemory", "3MB"),
          "var keep, long = 'x'.repeat(5e5);" + script,
          Limit.MAX_MEMORY);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (const [key, value] of map);",
        "/a/.test('a'), /(b)/.exec('a')",
        "Object.keys(record)",
        "String(i), i.toFixed(2), 'a'.at(0)",
        "for (const key in record);",
        "bytes.subarray(1), Object.prototype.toString.call(map)"
      })
  void aSmallTemporaryIsFree(String statement) throws ScriptException {
    for (Compilation tier : TIERS) {
      ScriptEngine engine = engine(tier, "maxMemory", "100KB");
      engine.eval(
          "var map = new Map([[1, 2]]), record = { a: 1, b: 2 }, bytes = new Uint8Array(2)");

      assertThat(engine.eval("for (var i = 0; i < 20000; i++) { " + statement + " } i"))
          .isEqualTo(20_000);
    }
  }

  @Test
  void aStackOfLargeFramesMeetsMaxMemory() {
    String script =
        "(f = Function(`var ${Array.from({length: 900}, (_, i) => `v${i}=1`)}; f()`))()";
    assertStops(engine(Compilation.NEVER, "maxMemory", "3MB"), script, Limit.MAX_MEMORY);
  }

  @Test
  void theHostsOwnLongTextIsParsedWithinTheLimits() {
    ScriptEngine engine = engine(Compilation.TIERED, "maxMemory", "1MB");
    String text = "if (false) a = [b, c];".repeat(20_000);
    assertStops(engine, text, Limit.MAX_MEMORY);
    assertThatThrownBy(() -> ((javax.script.Compilable) engine).compile(text))
        .isInstanceOf(ScriptStoppedException.class);
  }

  @Test
  void aSourceThatNeverEndsNamesTheLimit() {
    java.io.Reader endless =
        new java.io.Reader() {
          @Override
          public int read(char[] buffer, int offset, int length) {
            return length;
          }

          @Override
          public void close() {}
        };
    assertThatThrownBy(() -> engine(Compilation.TIERED, "maxSteps", "9").eval(endless))
        .hasMessageStartingWith(
            "SyntaxError: The source text is longer than the limit of 67108864");
  }

  /** Java code that hides what its callback threw. */
  public static final class Careless {
    public void swallow(Runnable callback) {
      try {
        callback.run();
      } catch (RuntimeException e) {
        Thread.interrupted();
      }
    }

    public void wrap(Runnable callback) {
      try {
        callback.run();
      } catch (RuntimeException e) {
        throw new IllegalStateException(e.getMessage());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "try { spin() } catch { after() } finally { after() }",
        "Promise.resolve().then(spin).catch(after).finally(after)",
        "Promise.resolve().then(after); new Promise(spin).catch(after)",
        "(async () => { try { await 0; spin() } finally { after() } })().catch(after)",
        "(async function* () { try { spin() } finally { after() } })().next().catch(after)",
        "for (const x of (function* () { try { yield } finally { after() } })()) spin()",
        "Array.from({ [Symbol.iterator]: () => ({ next: () => ({}), return: after }) }, spin)",
        "Iterator.from({ next: () => ({}), return: after }).forEach(spin)",
        "{ using resource = { [Symbol.dispose]: after }; spin() }",
        "const stack = new DisposableStack(); stack.defer(after); stack.defer(spin); stack.dispose()",
        "Array.fromAsync([1], spin).catch(after)",
        "careless.swallow(spin); after()",
        "careless.swallow(spin); ran = true",
        "try { careless.wrap(spin) } catch { ran = true }",
        "const f = (g) => { careless.swallow(g); ran = g === spin }; for (let i = 0; i < 5000; i++) f(Date); f(spin)"
      })
  void nothingRunsAfterAStop(String script) throws ScriptException {
    for (Compilation tier : Compilation.values()) {
      ScriptEngine engine = engine(tier, "maxSteps", "30000");
      engine.put("careless", new Careless());
      engine.eval("var ran = false; function spin() { for (;;); } function after() { ran = true }");
      assertStops(engine, script, Limit.MAX_STEPS);
      assertThat(engine.eval("ran")).isEqualTo(false);
      assertThat(engine.get("ran")).isEqualTo(false);
    }
  }

  @Test
  void limitsHoldOnAVirtualThread() throws Exception {
    assumeTrue(Runtime.version().feature() >= 21, "this JDK has no virtual threads");
    ExecutorService threads =
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    Callable<Object> checks =
        () -> {
          assertStops(engine(Compilation.TIERED, "timeout", "20ms"), "for (;;);", Limit.TIMEOUT);
          assertStops(engine(Compilation.TIERED, "maxSteps", "9000"), "for (;;);", Limit.MAX_STEPS);
          ScriptEngine engine = engine(Compilation.TIERED, "maxMemory", "8MB");
          assertStops(engine, "for (var keep;;) keep = [keep]", Limit.MAX_MEMORY);
          Object caught = engine.eval("try { (function f() { f() })() } catch (e) { e.name }");
          engine.put("interrupt", (Runnable) Thread.currentThread()::interrupt);
          assertStops(engine, "interrupt(); for (;;);", Limit.INTERRUPT);
          return caught;
        };
    try {
      assertThat(threads.submit(checks).get()).isEqualTo("RangeError");
    } finally {
      threads.shutdown();
    }
  }
}
