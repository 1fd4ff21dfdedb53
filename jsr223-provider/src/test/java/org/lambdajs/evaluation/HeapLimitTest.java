package org.lambdajs.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdajs.Checkpoint;
import org.lambdajs.Limit;
import org.lambdajs.ScriptStoppedException;
import org.lambdajs.Usage;
import org.lambdajs.contract.EveryTier;

@Timeout(300)
class HeapLimitTest extends EveryTier {
  private static final int LIMIT = 2 << 20;

  /** Each call of {@code chunk} makes 16 KB that nothing else shares, and counts it. */
  private static final String CHUNKS =
      "var chunks = 0, chunk = () => String(chunks++).padEnd(16384, 'x').toUpperCase();"
          + " var endless = function* (make) { for (;;) yield make() }, long = { length: 1e5 };";

  private static final int CHUNKS_IN_LIMIT = LIMIT / 16_384;

  @BeforeEach
  void limitTheHeap() {
    engine = newEngine(builder().maxHeap(LIMIT).allowClasses("default"));
    eval(CHUNKS);
  }

  static Stream<String> hoarders() {
    return lines("hoarders.txt");
  }

  static Stream<String> wasters() {
    return lines("wasters.txt");
  }

  private static Stream<String> lines(String name) {
    return new BufferedReader(
            new InputStreamReader(
                HeapLimitTest.class.getResourceAsStream(name), StandardCharsets.UTF_8))
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("//"));
  }

  private void assertStopped(String script) {
    assertThat(failureOf(script))
        .isInstanceOfSatisfying(
            ScriptStoppedException.class,
            stop -> assertThat(stop.getLimit()).isEqualTo(Limit.MAX_HEAP));
  }

  @ParameterizedTest
  @MethodSource("hoarders")
  void aScriptIsStoppedBeforeItHoldsTwiceTheLimit(String script) {
    engine.put("out", new ArrayList<>());
    engine.put("never", (Supplier<Object>) this::keptFuture);
    // It ends a script whose hoard the limit overlooks, long after that should have stopped it.
    engine.put("lambdajs.maxMemory", 20L * LIMIT);
    assertStopped(script);

    assertThat((Integer) engine.get("chunks")).isLessThan(2 * CHUNKS_IN_LIMIT);
  }

  private final List<CompletableFuture<?>> futures = new ArrayList<>();

  private Object keptFuture() {
    futures.add(new CompletableFuture<>());
    return futures.get(futures.size() - 1);
  }

  @ParameterizedTest
  @MethodSource("wasters")
  void aScriptThatHoldsLittleMayMakeAnyGarbage(String script) {
    Usage usage = new Usage();
    engine.put("lambdajs.usage", usage);
    engine.put("out", new ArrayList<>());
    engine.put(
        "catalogue",
        IntStream.range(0, 50_000)
            .mapToObj(i -> "item of the host's " + i)
            .collect(Collectors.toList()));
    eval("var kept = Array.from({ length: " + CHUNKS_IN_LIMIT * 3 / 8 + " }, chunk)");
    eval(script);

    assertThat(usage.allocatedBytes()).isGreaterThan(3L * LIMIT);
  }

  @Test
  void whatManyCallsLeaveAddsUpAndAScriptCanClearItAway() {
    eval("var cache = []");
    int calls = 0;
    while (catchThrowable(() -> engine.eval("cache.push(chunk())")) == null) {
      calls++;
    }
    assertThat(calls).isBetween(CHUNKS_IN_LIMIT / 2, 2 * CHUNKS_IN_LIMIT);
    for (int i = 0; i < 10 * CHUNKS_IN_LIMIT; i++) {
      catchThrowable(() -> engine.eval("cache.push(chunk())"));
    }
    assertThat((Integer) eval("cache.length")).isLessThan(2 * CHUNKS_IN_LIMIT);

    eval("cache = null");
    assertThat(eval("for (let i = 0; i < 1000; i++) chunk(); 'recovered'")).isEqualTo("recovered");
  }

  @Test
  void theHostCanClearAVariableAway() {
    assertStopped("var cache = []; for (;;) cache.push(chunk())");
    engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("cache");

    assertThat(eval("for (let i = 0; i < 1000; i++) chunk(); 'recovered'")).isEqualTo("recovered");
  }

  @Test
  void codeThatWasHotBeforeTheLimitKeepsItsLocalsFindableToo() {
    engine = newEngine(builder());
    eval(
        CHUNKS
            + "function hoard(n, make) { let all = null; while (n-- > 0) all = { all, more: make() } }");
    eval("for (let i = 0; i < 3000; i++) hoard(10, i % 100 ? () => 1 : chunk); chunks = 0");
    engine.put("lambdajs.maxHeap", LIMIT);

    assertStopped("hoard(1e4, chunk)");
    assertThat((Integer) engine.get("chunks")).isLessThan(2 * CHUNKS_IN_LIMIT);
  }

  @Test
  void codeThatAllCopiesOfACheckpointShareKeepsItsLocalsFindable() throws ScriptException {
    eval(
        "function hoard(n) { let all = null; while (n-- > 0) all = { all, a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, j: 10 }; return 1 }");
    Checkpoint checkpoint = Checkpoint.of(engine.getBindings(ScriptContext.ENGINE_SCOPE));
    CompiledScript rule = compile("hoard(n)");
    for (int i = 0; i < 3_000; i++) {
      Bindings copy = checkpoint.newBindings();
      copy.put("n", 10);
      rule.eval(copy);
    }
    Bindings copy = checkpoint.newBindings();
    copy.putAll(Map.of("n", 12_000, "lambdajs.maxHeap", "512KB"));

    assertThatThrownBy(() -> rule.eval(copy)).hasMessageContaining("lambdajs.maxHeap");
  }

  @Test
  void anotherScopesObjectsAreNotThisOnesMemory() throws ScriptException {
    ScriptEngine other = newEngine(builder());
    engine.put("foreign", other.eval(CHUNKS + "({ all: Array.from({ length: 400 }, chunk) })"));

    assertThat(eval("var mine = foreign; for (let i = 0; i < 1000; i++) chunk(); mine.all.length"))
        .isEqualTo(400);
  }

  @Test
  void whatAllScopesShareIsNotCounted() {
    engine = newEngine(builder().node(true).nashorn(true).maxHeap(1 << 20));
    engine.put("order", Map.of("lines", List.of(LocalDate.EPOCH)));

    assertThat(
            eval(
                """
                const all = Object.getOwnPropertyNames(globalThis).filter(name => /^[A-Z]/.test(name) && !/Stream|Strategy|Reader|Writer/.test(name)).map(name => globalThis[name]);
                const used = [/a+/.exec('aa'), new Intl.NumberFormat('de').format(1), Java.type('java.util.ArrayList'), order.lines[0].year, new Error().stack];
                for (let i = 0; i < 200; i++) 'x'.repeat(20000 + i);
                all.length > 50
                """))
        .isEqualTo(true);
  }
}
