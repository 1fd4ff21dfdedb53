package org.lambdajs.engine.builtins.generator;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class GeneratorTest {
  @Test
  void returnBeforeTheStartSkipsTheBody() {
    assertThatScript(
            """
            const g = (function* () { try { yield 1; } finally { throw 'ran'; } })();
            g.return(5).value + ' ' + g.next().done
            """)
        .inEveryTier()
        .isEqualTo("5 true");
  }

  @Test
  void delegationPassesTheInnerResultOnAsItIs() {
    assertThatScript(
            """
            const result = {value: 1};
            (function* () { yield* {[Symbol.iterator]: () => ({next: () => result})}; })().next() === result
            """)
        .inEveryTier()
        .isEqualTo("true");
  }

  @Test
  void aRunningGeneratorCannotBeResumed() {
    assertThatScript("const g = (function* () { g.next(); })(); g.next()")
        .inEveryTier()
        .failsWith("TypeError: Generator is already running");
  }

  @Test
  void anAsyncGeneratorAnswersRequestsInOrder() {
    assertThatScript(
            """
            const g = (async function* () { yield await 1; yield 2; })();
            for (const p of [g.next(), g.return(Promise.resolve(7)), g.next()]) {
              p.then(r => print(r.value + ' ' + r.done));
            }
            """)
        .inEveryTier()
        .prints("1 false", "7 true", "undefined true");
  }

  @Test
  void forAwaitClosesASynchronousIteratorWhoseValueRejects() {
    assertThatScript(
            """
            function* source() { try { yield Promise.reject('bad'); } finally { print('closed'); } }
            (async () => { for await (const x of source()); })().catch(print)
            """)
        .inEveryTier()
        .prints("closed", "bad");
  }

  @Test
  void theConstructorCompilesAGenerator() {
    assertThatScript("[...(function* () {}).constructor('a', 'yield a; yield a + 1')(4)].join()")
        .inEveryTier()
        .isEqualTo("4,5");
  }
}
