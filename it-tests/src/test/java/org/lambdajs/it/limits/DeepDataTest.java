package org.lambdajs.it.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.EvaluationException;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.UncheckedScriptException;

/** Whatever a script nests, the host sees a result or the script's own error. */
class DeepDataTest {
  private static final String NEST =
      """
      const nest = (wrap, start) => { for (let i = 0; i < 50_000; i++) start = wrap(start); return start };
      const arrays = () => nest((a) => [a], []), proxies = (start) => nest((p) => new Proxy(p, {}), start);
      """;

  private final ScriptEngine engine = Samples.silentEngine(LambdaJsEngineFactory.builder());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "proxies({}).a",
        "proxies(Date)()",
        "new (proxies(Date))",
        "Array.isArray(proxies([]))",
        "Object.keys(proxies({}))",
        "proxies([])",
        "throw proxies({})",
        "nest((f) => Object.defineProperty(f.bind(), 'name', {value: ''}), Date)()",
        "({}) instanceof nest((f) => Object.defineProperty(f.bind(), 'name', {value: ''}), Date)",
        "nest(Object.create, {}).absent",
        "for (const key in nest(Object.create, {a: 1}));",
        "throw nest(Object.create, new Error)",
        "nest((s) => s + 'a' + s.length, '').at(0) + nest((s) => 'a' + s, '').at(0)",
        "arrays().flat(Infinity)",
        "arrays().join()",
        "JSON.stringify(arrays())",
        "JSON.parse('['.repeat(9000) + ']'.repeat(9000), (k, v) => v)",
        "structuredClone(arrays())",
        "console.dir(arrays(), {depth: null})",
        "throw arrays()",
        "Promise.reject(nest((cause) => new Error('e', {cause}), 0))",
        "nest((i) => i.map(Number), [1].values()).next()",
        "nest(function* (g) { yield* g }, [1]).next()",
        "nest((p) => p.then(), Promise.resolve())",
        "nest(async (p) => p, 0)",
        "nest((a) => Java.type('java.util.Arrays').asList(a, 0), 0).hashCode()",
        "Java.type('java.lang.String').valueOf(arrays())",
        "(function f() { eval('f()') })()",
        "(function f() { Java.type('java.util.Optional').of(1).map(f) })()",
        "eval('a' + '.b'.repeat(1e5))",
        "eval('a' + '?.b'.repeat(1e5))",
        "eval('1' + ' && 1'.repeat(1e5))",
        "eval('String' + '``'.repeat(1e5))",
        "eval(Array.from({length: 1e4}, (_, i) => `l${i}:`).join('') + ';')",
        "eval('try {'.repeat(200) + '} finally { 1 }'.repeat(200))",
        "RegExp('(?:'.repeat(399) + 'a' + ')*'.repeat(399)).test('aa')"
      })
  void deepNestingGivesAResultOrAScriptError(String script) throws ScriptException {
    engine.eval(NEST);
    try {
      engine.eval(script);
    } catch (ScriptException e) {
      assertThat(e).isInstanceOf(EvaluationException.class).hasNoCause();
    }
    assertThat(engine.eval("[[1], 2].join()")).isEqualTo("1,2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const a = []; a.push(a); a",
        "const o = {}; o.self = o; o",
        "const m = new Map(); m.set(1, m)",
        "const s = new Set(); s.add(s)",
        "arrays()"
      })
  void aViewOfCyclicOrDeepDataDoesNotOverflowTheHostsStack(String script) throws ScriptException {
    Object view = engine.eval(NEST + script);
    Object other = engine.eval(NEST + script, engine.createBindings());
    for (Runnable use :
        List.<Runnable>of(view::toString, view::hashCode, () -> view.equals(other))) {
      try {
        use.run();
      } catch (UncheckedScriptException e) {
        assertThat(e).hasMessageStartingWith("RangeError");
      }
    }
    assertThat(engine.eval("1 + 1")).isEqualTo(2);
  }
}
