package org.lambdajs.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.Limit;
import org.lambdajs.ScriptStoppedException;

/**
 * Finds the built-in that gathers a script's values in a Java local without pinning it. Each is
 * given arguments that hand out large strings without end, and the collector says how many are
 * still alive.
 */
@Timeout(600)
class BuiltinLocalsTest {
  private static final int LIMIT = 1 << 20;
  private static final int CHUNK = 1 << 15;

  private static final String ARGUMENTS =
      """
      var chunk = () => { const text = 'x'.repeat(%d); watch.accept(text); return text };
      var isIndex = key => typeof key == 'string' && /^\\d/.test(key);
      var endless = function* (make) { for (;;) yield make() };
      var lazy = make => new Proxy(Array(200).fill(), { get: (array, key) => isIndex(key) ? make() : array[key] });
      var sources = [
        () => endless(chunk), () => endless(() => [Symbol(), chunk()]), () => lazy(chunk), () => lazy(() => ({ value: chunk() })),
        () => Array(200).fill(0), () => Array(200).fill({ toString: chunk }), () => chunk, () => (...all) => [all[0], chunk()], () => 'a'.repeat(200), () => /a/g,
        () => ({ size: 200, has() {}, keys: () => endless(chunk) })];
      var holders = Object.getOwnPropertyNames(globalThis).map(name => globalThis[name]).filter(value => value && Object(value) === value);
      holders.push(...[Intl, Temporal].flatMap(space => Object.getOwnPropertyNames(space).map(name => space[name])), Object.getPrototypeOf(Int8Array));
      var receiversOf = holder => new Map([
        [Array, [sources[2], sources[4], sources[5]]], [Iterator, [sources[0]]], [String, [sources[8]]], [RegExp, [sources[9]]],
        [Set, [() => new Set([1])]], [Function, [() => Array.of]]]).get(holder) ?? [];
      var calls = new Map();
      var isNative = value => typeof value == 'function' && String(value).includes('[native code]');
      for (const holder of holders.filter(holder => holder !== globalThis && holder !== console && holder !== Atomics && holder !== Java)) {
        for (const [owner, receivers] of [[holder, [() => holder]], [holder.prototype, receiversOf(holder)]]) {
          for (const key of owner ? Reflect.ownKeys(owner) : []) {
            const method = Object.getOwnPropertyDescriptor(owner, key).value;
            if (isNative(method) && !/^__|^(constructor|eval|set|setPrototypeOf)$/.test(String(key))) {
              calls.set(`${holder.name ?? holder} ${String(key)}`, receivers.map(self => (a, b) => method.call(self(), a, b)));
            }
          }
        }
        if (isNative(holder) && holder !== Function) calls.set(`new ${holder.name}`, [(a, b) => new holder(a, b)]);
      }
      var cases = [...calls].flatMap(([name, ways]) => ways.map((call, way) => ({ name: name + ' on receiver ' + way, call })));
      function attempt(index, first) {
        for (const second of [undefined, chunk]) try { cases[index].call(sources[first](), second) } catch { if (watched.size() > 100) return }
      }
      """;

  private final List<WeakReference<String>> chunks = new ArrayList<>();
  private long mostAlive;

  private void watch(String chunk) {
    chunks.add(new WeakReference<>(chunk));
    if (chunks.size() * CHUNK == 4 * LIMIT) {
      System.gc();
      mostAlive = chunks.stream().filter(each -> !each.refersTo(null)).count() * CHUNK;
      throw new IllegalStateException("enough");
    }
  }

  @Test
  void noBuiltInHidesWhatItGathers() throws Exception {
    ScriptEngine engine =
        LambdaJsEngineFactory.builder().compile(Compilation.NEVER).build().getScriptEngine();
    engine.put("watch", (Consumer<String>) this::watch);
    engine.put("watched", chunks);
    engine.getContext().setErrorWriter(Writer.nullWriter());
    engine.eval(ARGUMENTS.formatted(CHUNK));
    int cases = (Integer) engine.eval("cases.length");
    int sources = (Integer) engine.eval("sources.length");
    engine.put("lambdajs.maxHeap", LIMIT * 3 / 2);
    engine.put("lambdajs.maxSteps", 10_000);
    Set<Object> hiders = new TreeSet<>();
    int stops = 0;
    for (int index = 0; index < cases; index++) {
      for (int first = 0; first < sources; first++) {
        stops += isStopped(engine, index, first) ? 1 : 0;
        if (mostAlive > 3 * LIMIT) {
          hiders.add(engine.eval("cases[" + index + "].name") + " with source " + first);
        }
      }
    }

    assertThat(stops).isGreaterThan(50);
    assertThat(hiders).isEmpty();
  }

  private boolean isStopped(ScriptEngine engine, int index, int first) throws Exception {
    chunks.clear();
    mostAlive = 0;
    try {
      ((Invocable) engine).invokeFunction("attempt", index, first);
      return false;
    } catch (ScriptStoppedException stop) {
      return stop.getLimit() == Limit.MAX_HEAP;
    }
  }
}
