package org.lambdajs.contract.seam;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.StringWriter;
import java.text.SimpleDateFormat;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lambdajs.Values;

/**
 * A plain value must give what {@code JSON.parse} of Jackson's text gives, whatever a script does
 * with it. Whole numbers beyond 2^53, NaN and the infinities are the exceptions, and are not made.
 */
class PlainAgainstJacksonTest extends Seam {
  private static final int SEEDS = 1_500;

  private static final String OPERATIONS =
      """
      const keyOf = (v, n) => { const keys = Object.keys(v); return keys[n % (keys.length || 1)] ?? 'a' };
      const ofAny = [
        v => typeof v, v => !v, v => v ?? 'none', v => v == null, v => v === 'RED', v => v + 1, v => v * 2, v => `${v}`, v => v < '2000', v => Object.is(v, -0),
        v => { switch (v) { case 'GREEN': case 0: case false: return 'hit' } }, v => +new Date(typeof v == 'string' ? v : 0), v => Array.isArray(v), v => [].concat(v), v => [v].flat(2),
        v => Object.prototype.toString.call(v), v => v?.constructor?.name, v => v instanceof Object, v => structuredClone(v), v => JSON.stringify(v, null, 1), v => v?.a?.b ?? v?.[0]?.a];
      const ofObjects = [
        v => Object.keys(v), v => Object.entries(v), v => ({...v}), v => Reflect.ownKeys(v), v => Object.getOwnPropertyDescriptors(v), v => { const keys = []; for (const k in v) keys.push(k); return keys },
        v => ['a', 'length', 0, 1, '1.0', 'size', 'getB', 'class', 'RED', 'hashCode'].map(k => [k in v, Object.hasOwn(v, k), typeof v[k]]), v => { const {a, ...rest} = v; return [a, rest] },
        (v, n) => v[keyOf(v, n)] === v[keyOf(v, n)], (v, n) => { 'use strict'; v[keyOf(v, n)] = n }, (v, n) => { v[n % 7] = n }, v => { v.added = [1] }, (v, n) => delete v[keyOf(v, n)],
        (v, n) => { const k = keyOf(v, n), old = v[k]; delete v[k]; v[k] = old }, v => Object.isFrozen(Object.freeze(v)), v => Object.isSealed(Object.seal(v)), v => [Object.isExtensible(v), Object.isFrozen(v)],
        (v, n) => Reflect.defineProperty(v, keyOf(v, n), {enumerable: false}), (v, n) => Reflect.defineProperty(v, keyOf(v, n), {get: () => n}), v => Object.assign(v, {b: 1}),
        v => Reflect.setPrototypeOf(v, {inherited: 1}) && v.inherited, (v, n) => Object.create(v)[keyOf(v, n)], v => new Proxy(v, {}).a, v => new Map([[v, 1]]).get(v), v => inspect(v)];
      const ofArrays = [
        v => v.length, v => v.map(x => typeof x), v => v.filter(Boolean), v => [...v], v => v.join(), v => v.slice(1), v => v.at(-1), v => v.indexOf(v[1]), v => v.includes('RED'), v => v.toReversed(),
        v => v.reduce((sum, x) => sum + x, 0), v => v.push(1, 2), v => v.pop(), v => v.shift(), v => v.unshift(0), v => v.splice(1, 1, 'x', 'y'), v => v.sort(), v => v.reverse(), v => v.fill(0, 1), v => { v.length = 1 }];

      // Walks to some part of the value, does something there, and notes the outcome.
      function exercise(root, seed) {
        const next = bound => (seed = (Math.imul(seed, 1103515245) + 12345) >>> 0, (seed >>> 8) % bound);
        const log = [];
        for (let step = 0; step < 25; step++) {
          let v = root;
          while (v !== null && typeof v == 'object' && next(3)) v = v[keyOf(v, next(9))];
          const pool = v === null || typeof v != 'object' || !next(4) ? ofAny : Array.isArray(v) && next(2) ? ofArrays : ofObjects;
          const operation = pool[next(pool.length)];
          try { log.push(operation + ' gave ' + JSON.stringify(operation(v, next(50)))) } catch (e) { log.push(operation + ' threw ' + e.name) }
        }
        return [...log, JSON.stringify(root)].join('\\n');
      }
      function inspect(v) { console.log(v); return printed() }
      """;

  private static ObjectMapper jackson() {
    SimpleDateFormat asScriptsWriteIt =
        new SimpleDateFormat("yyyy-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT);
    asScriptsWriteIt.setTimeZone(TimeZone.getTimeZone("UTC"));
    return new ObjectMapper()
        .registerModules(new JavaTimeModule(), new Jdk8Module())
        .setDateFormat(asScriptsWriteIt)
        .disable(
            SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
            SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS);
  }

  @Test
  void everyOperationAgrees() throws Exception {
    ObjectMapper jackson = jackson();
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);
    engine.put(
        "printed",
        (Supplier<String>)
            () -> {
              String text = output.toString();
              output.getBuffer().setLength(0);
              return text;
            });
    eval(OPERATIONS + "function onText(text, seed) { return exercise(JSON.parse(text), seed) }");
    for (int seed = 0; seed < SEEDS; seed++) {
      Object value = new GeneratedValues(seed).container(3);
      String text = jackson.writeValueAsString(value);
      assertThat(invocable().invokeFunction("exercise", Values.plain(value), seed))
          .as("seed %d: %s", seed, text)
          .isEqualTo(invocable().invokeFunction("onText", text, seed));
      assertThat(jackson.writeValueAsString(value))
          .as("the Java value after seed %d", seed)
          .isEqualTo(text);
    }
  }
}
