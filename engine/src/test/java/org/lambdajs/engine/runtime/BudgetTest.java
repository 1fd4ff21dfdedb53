package org.lambdajs.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.testing.TestRealm;

class BudgetTest {
  private static long stepsOf(CompileMode mode, String script) {
    TestRealm test = new TestRealm(mode);
    long limit = 100_000_000;
    test.realm.agent.budget.start(new Limits(Limits.UNLIMITED, limit, Limits.UNLIMITED));
    test.run(script);
    return limit - test.realm.agent.budget.steps.left;
  }

  @Test
  void aStepIsACallOrATurnOfALoop() {
    // The script, eleven tests of the condition, and ten calls.
    assertThat(stepsOf(CompileMode.NEVER, "function f() {} for (let i = 0; i < 10; i++) f()"))
        .isEqualTo(22);
  }

  @Test
  void everyTierCountsTheSameSteps() {
    String script =
        """
        class Point { constructor(x) { this.x = x; } get twice() { return this.x + this.x; } }
        function* upTo(n) { for (let i = 0; i < n; i++) yield i; }
        function sum(values) { let total = 0; for (const v of values) total += v; return total; }
        function risky(i) { if (i % 977 == 0) throw i; return i; }
        for (const i of upTo(9000)) {
          const x = i < 6000 ? i : i < 8000 ? i + 0.5 : 'text';
          try { sum([new Point(x).twice, risky(i)].map(v => v)); } catch (e) { sum([e]); }
        }
        """;
    long interpreted = stepsOf(CompileMode.NEVER, script);
    assertThat(stepsOf(CompileMode.TIERED, script)).isEqualTo(interpreted);
    assertThat(stepsOf(CompileMode.ALWAYS, script)).isEqualTo(interpreted);
  }

  @Test
  void everyTierStopsAtTheSamePlace() {
    String script =
        """
        function leaf(i) { return i + 1; }
        function middle(i) { return [i].map(leaf)[0] + leaf(i); }
        for (let i = 0; ; i++)
          middle(i);
        """;
    for (long limit = 80_000; limit < 80_004; limit++) {
      String interpreted = placeOfStop(CompileMode.NEVER, script, limit);

      assertThat(placeOfStop(CompileMode.TIERED, script, limit)).isEqualTo(interpreted);
      assertThat(placeOfStop(CompileMode.ALWAYS, script, limit)).isEqualTo(interpreted);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (let i = 0; ; i++) done = i",
        "function run(i) { for (;; i++) done = i } run(0)",
        "for (;;) { for (let i = 0; i < 0; i++); for (let i = 0; i < 0; i++); tick() }",
        "for (;;) { tick(); tick(); tick(); tick(); tick(); tick(); tick(); tick() }",
        "const many = Array(30000).fill(0); for (;;) many.forEach(() => done++)",
        "function down(n) { done++; if (n > 0) { down(n - 1); tick() } } for (;;) down(20)",
        "function spin(n) { while (n-- > 0) done++ } for (let i = 0; ; i++) { spin(i); tick() }",
        "for (;;) try { tick(); done.missing() } catch { tick() }",
        "function* all() { for (;;) yield tick() } for (const each of all()) tick()",
        "class A { constructor() { done++ } get b() { return ++done } } for (;;) new A().b"
      })
  void everyTierHasDoneAsMuchWhenItStops(String endless) {
    for (long limit : new long[] {1_001, 150_002, 150_003}) {
      Object interpreted = progressAtStop(CompileMode.NEVER, endless, limit);

      assertThat(progressAtStop(CompileMode.TIERED, endless, limit)).isEqualTo(interpreted);
      assertThat(progressAtStop(CompileMode.ALWAYS, endless, limit)).isEqualTo(interpreted);
    }
  }

  private static Object progressAtStop(CompileMode mode, String endless, long steps) {
    TestRealm test = new TestRealm(mode);
    test.run("var done = 0; function tick() { done++ }");
    test.realm.agent.budget.start(new Limits(Limits.UNLIMITED, steps, Limits.UNLIMITED));
    assertThatThrownBy(() -> test.run(endless)).isInstanceOf(Termination.class);
    test.realm.agent.budget.start(Limits.NONE);
    return test.run("String(done)");
  }

  @Test
  void codeThatWasCompiledUnderAHighLimitObeysALowOne() {
    TestRealm test = new TestRealm(CompileMode.TIERED);
    test.realm.agent.budget.start(new Limits(Limits.UNLIMITED, 100_000_000, Limits.UNLIMITED));
    test.run("function spin(n) { while (n > 0) n--; } for (let i = 0; i < 5000; i++) spin(3)");
    assertThat(test.compiled).contains("spin");
    test.realm.agent.budget.start(new Limits(Limits.UNLIMITED, 10, Limits.UNLIMITED));
    assertThatThrownBy(() -> test.run("spin(20)")).isInstanceOf(Termination.class);
  }

  private static String placeOfStop(CompileMode mode, String script, long steps) {
    TestRealm test = new TestRealm(mode);
    test.realm.agent.budget.start(new Limits(Limits.UNLIMITED, steps, Limits.UNLIMITED));
    return catchThrowableOfType(Termination.class, () -> test.run(script)).trace().toString();
  }

  @Test
  void aLimitThatIsMetWhileCompilingIsNoFailureOfTheCompiler() {
    for (long bytes = 0; bytes < 3_000; bytes += 20) {
      TestRealm test = new TestRealm(CompileMode.ALWAYS);
      test.realm.agent.budget.start(new Limits(Limits.UNLIMITED, Limits.UNLIMITED, bytes));
      String script =
          "function f() { return [{}, /a/, Math.PI, () => 1] } for (;;) f() // " + bytes;

      assertThatThrownBy(() -> test.run(script)).isInstanceOf(Termination.class);
    }
  }

  @Test
  void aScriptCanNeitherCatchNorDelayTheStop() {
    for (CompileMode mode : CompileMode.values()) {
      TestRealm test = new TestRealm(mode);
      test.realm.agent.budget.start(new Limits(Limits.UNLIMITED, 50_000, Limits.UNLIMITED));
      assertThatThrownBy(
              () -> test.run("try { for (;;); } catch { print(1); } finally { print(2); }"))
          .isInstanceOf(Termination.class)
          .hasMessage("The script took more than lambdajs.maxSteps, which is 50000");
      assertThat(test.output).isEmpty();
    }
  }

  @Test
  void codeThatWasCompiledWithoutALimitObeysALaterOne() {
    TestRealm test = new TestRealm(CompileMode.TIERED);
    test.run("function spin(n) { while (n > 0) n--; } for (let i = 0; i < 5000; i++) spin(3)");
    assertThat(test.compiled).contains("spin");
    test.realm.agent.budget.start(new Limits(Limits.UNLIMITED, 1_000, Limits.UNLIMITED));
    assertThatThrownBy(() -> test.run("spin(2000)")).isInstanceOf(Termination.class);
  }

  @Test
  void theLoopsOfBuiltInsCountTowardsTheSteps() {
    TestRealm test = new TestRealm(CompileMode.TIERED);
    test.realm.agent.budget.start(new Limits(Limits.UNLIMITED, 1_000, Limits.UNLIMITED));
    assertThatThrownBy(() -> test.run("Array.prototype.indexOf.call({length: 2 ** 50}, 1)"))
        .isInstanceOf(Termination.class);
  }

  @Test
  void sortingBytesPaysForItsWiderKeys() {
    TestRealm test = new TestRealm(CompileMode.TIERED);
    test.realm.agent.budget.start(new Limits(Limits.UNLIMITED, Limits.UNLIMITED, 4_000_000));
    test.run("var bytes = new Uint8Array(1e6)");

    assertThatThrownBy(() -> test.run("bytes.sort()")).hasMessageContaining("lambdajs.maxMemory");
  }

  @Test
  void parsedRecordsArePaidFor() {
    TestRealm test = new TestRealm(CompileMode.TIERED);
    test.run("var text = JSON.stringify(Array(100000).fill({a: 1}))");
    test.realm.agent.budget.start(new Limits(Limits.UNLIMITED, Limits.UNLIMITED, 4_000_000));

    assertThatThrownBy(() -> test.run("JSON.parse(text)"))
        .hasMessageContaining("lambdajs.maxMemory");
  }

  @Test
  void anEndlessLoopMeetsTheTimeout() {
    for (CompileMode mode : CompileMode.values()) {
      TestRealm test = new TestRealm(mode);
      test.realm.agent.budget.start(new Limits(20_000_000, Limits.UNLIMITED, Limits.UNLIMITED));
      assertThatThrownBy(() -> test.run("for (;;);"))
          .hasMessage("The script needs longer than lambdajs.timeout, which is 20 ms");
    }
  }
}
