package org.lambdajs.engine.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.Termination;
import org.lambdajs.engine.testing.TestRealm;

/** Stack traces, overflow and interrupts, which compiled code must keep up by itself. */
class CallStackTest {
  @Test
  void aTraceNamesInlinedFramesAsTheInterpreterDoes() {
    assertThatScript(
            """
            class Base { constructor(o) { this.v = o.inner; } }
            class Derived extends Base { constructor(o) { super(o); } }
            const source = {data: {v: 1}, get inner() { return this.data.v; }};
            function build() { return [1].map(() => new Derived(source)); }
            let stack;
            for (let i = 2 * %d; i >= 0; i--) {
              source.data = i ? source.data : null;
              try { build(); } catch (e) { stack = e.stack; }
            }
            stack.replace(/:\\d+(\\)?)$/gm, '$1')
            """
                .formatted(TestRealm.HOT))
        .inEveryTier()
        .isEqualTo(
            """
            TypeError: Cannot read properties of null (reading 'v')
                at get inner (test.js:3)
                at Base (test.js:1)
                at Derived (test.js:2)
                at test.js:4
                at build (test.js:4)
                at test.js:8\
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f() { return f() + 1; }",
        "function f() { new f(); }",
        "const o = {get p() { return this.p; }}, f = () => o.p;",
        "function f() { [1].forEach(f); }",
        "function f() { return f.apply(this, arguments); }",
        "function* g() { yield* g(); } const f = () => g().next();",
        "const o = {toString: () => `${o}`}, f = () => o + '';",
        "function f() { try { f(); } finally { f.left = true; } }"
      })
  void endlessRecursionIsARangeErrorThatLeavesTheStackInOrder(String declaration) {
    assertThatScript(
            declaration
                + """
                const names = [];
                for (let i = 0; i < 3; i++) try { f(); } catch (e) { names.push(e.name); }
                names + ' ' + new Error().stack.split('\\n').length
                """)
        .inEveryTier()
        .isEqualTo("RangeError,RangeError,RangeError 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;) {}",
        "for (let i = 0; ; i = (i + 1) | 0) for (let j = 0; j < 3; j++) {}",
        "const leaf = (x) => x ^ 1; for (let x = 0; ; ) x = leaf(x);",
        "(function fork(n) { if (n) { fork(n - 1); fork(n - 1); } })(99)",
        "for (;;) try { throw 1; } catch {}",
        "try { for (;;) {} } catch { print('caught'); } finally { print('finally'); }",
        "for (const x of (function* () { for (;;) yield 1; })()) {}",
        "(async () => { for (;;) await 1; })()"
      })
  void anInterruptStopsCompiledCode(String endless) {
    TestRealm host = new TestRealm(CompileMode.NEVER);
    Realm realm = new Engine(CompileMode.TIERED, new Interrupter()).newRealm(host);
    try {
      assertThatThrownBy(
              () -> {
                Engine.run(realm, Engine.compile(endless), "test.js");
                realm.agent.runJobs();
              })
          .isInstanceOf(Termination.class)
          .hasMessageContaining("interrupted");
    } finally {
      Thread.interrupted();
    }
    assertThat(host.output).isEmpty();
    assertThat(realm.agent.stack.depth).isZero();
  }

  @Test
  void aColdDeepRecursionFitsAUsualStack() throws Exception {
    String script =
        """
        const even = (n) => n ? odd(n - 1) + 1 : 0, odd = (n) => n ? even(n - 1) + 1 : 0;
        [even(2000), even(2001)]
        """;
    FutureTask<String> task =
        new FutureTask<>(() -> new TestRealm(CompileMode.TIERED).text(script));
    new Thread(null, task, "one megabyte", 1 << 20).start();
    assertThat(task.get()).isEqualTo("2000,2001");
  }

  /** Interrupts just as the compiled code is about to start. */
  private static final class Interrupter implements CompileListener {
    @Override
    public void compiled(String function, String reason, String className, byte[] classFile) {
      Thread.currentThread().interrupt();
    }
  }
}
