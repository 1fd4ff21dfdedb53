package org.lambdajs.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.testing.TestRealm;

class MemoryLimitTest {
  private static final Limits LIMITS = new Limits(Limits.UNLIMITED, 3_000_000, 2 << 20);

  /** The step limit ends a script whose growth goes uncounted, with another message. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (let l; ; ) l = { l }",
        "for (let l; ; ) l = [l]",
        "function L(l) { this.l = l } for (let l; ; ) l = new L(l)",
        "const wrap = l => () => l; for (let l; ; ) l = wrap(l)",
        "for (let l = {}; ; ) l = Object.create(l)",
        "for (let l = {}; ; ) l = new Proxy(l, {})",
        "for (let l = Math.max; ; ) l = Function.prototype.bind.call(Math.max, l)",
        "for (let l; ; ) l = new Error('', { cause: l })",
        "function* g(l) {} for (let l; ; ) l = g(l)",
        "function f() { return arguments } for (let l; ; ) l = f(l)",
        "const f = (...l) => l; for (var l; ; ) l = f(l)",
        "for (let l = [].values(); ; ) l = l.drop(0)",
        "const p = new Promise(() => {}); for (;;) p.then(print)",
        "for (;;) queueMicrotask(print)",
        "for (let i = 0; ; i++) Symbol.for(i)",
        "const o = {}; for (let i = 0; ; i++) o['k' + i] = i",
        "const o = {}; for (let i = 0; ; i++) o[i * 100] = i",
        "const o = {}; for (let i = 0; ; i++) Object.defineProperty(o, i, {})",
        "const m = new Map; for (let i = 0; ; i++) m.set(i, i)",
        "const a = []; for (;;) a.push(1)",
        "for (let s = ''; ; ) s += 'x'",
        "let s = 'x'; for (let i = 0; i < 27; i++) s += s; s.charAt(0)",
        "'x'.repeat(2 ** 28)",
        "new Array(2 ** 24)",
        "new ArrayBuffer(2 ** 30)",
        "JSON.stringify(Array(1e5).fill('x'.repeat(1e3)))",
        "const a = []; for (let i = 0; i < 1e3; i++) a.push(2n ** 500000n)",
        "const a = []; for (let i = 0; i < 1e3; i++) a.push(Function(i + ';1'.repeat(200)))"
      })
  void growthOfEveryKindMeetsTheLimit(String script) {
    for (CompileMode mode : CompileMode.values()) {
      TestRealm test = new TestRealm(mode);
      test.realm.agent.budget.start(LIMITS);
      assertThatThrownBy(() -> test.run(script))
          .as("compile=%s", mode)
          .isInstanceOf(Termination.class)
          .hasMessage("The script allocated more than lambdajs.maxMemory, which is 2097152 bytes");
    }
  }

  @Test
  void computingWithoutAllocatingCostsNothing() {
    for (CompileMode mode : CompileMode.values()) {
      TestRealm test = new TestRealm(mode);
      test.realm.agent.budget.start(LIMITS);
      assertThat(
              test.text(
                  "const half = x => x / 2; let sum = 0; for (let i = 0; i < 3e5; i++) sum += half(i); sum"))
          .isEqualTo("22499925000");
    }
  }
}
