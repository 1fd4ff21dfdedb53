package org.lambdajs.engine.language;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class ControlFlowTest {
  @Test
  void everyWayOutRunsFinally() {
    assertThatScript(
            """
            const log = [];
            function leave(how) {
              for (let i = 0; i < 1; i++) {
                try {
                  if (how == 'break') break;
                  if (how == 'continue') continue;
                  if (how == 'throw') throw how;
                  return how;
                } finally { log.push(how[0]); }
              }
              return 'after';
            }
            for (const how of ['break', 'continue', 'throw', 'return']) {
              try { log.push(leave(how)); } catch (e) { log.push(e); }
            }
            log
            """)
        .inEveryTier()
        .isEqualTo("b,after,c,after,t,throw,r,return");
  }

  @Test
  void aCancelledReturnLeavesTheEarlierOneAlone() {
    assertThatScript(
            "(function () { try { return 1; } finally { l: try { return 2; } finally { break l; } } })()")
        .inEveryTier()
        .isEqualTo("1");
  }

  @Test
  void aLoopClosesItsIteratorOutsideTheHandlersOfItsBody() {
    assertThatScript(
            """
            const endless = { [Symbol.iterator]() { return this; }, next: () => ({}),
              return() { throw new Error('closing'); } };
            for (const x of endless) try { break; } catch { print('caught'); }
            """)
        .inEveryTier()
        .failsWith("Error: closing");
  }

  @Test
  void forInVisitsIndexesFirstAndSkipsShadowedAndDeletedKeys() {
    assertThatScript(
            """
            const o = { __proto__: { a: 0, z: 0 }, a: 0, b: 0, 1: 0 }, seen = [];
            for (const key in o) { seen.push(key); delete o.b; }
            const plain = { x: 0, y: 0 };
            for (const key in plain) { seen.push(key); delete plain.y; }
            seen
            """)
        .inEveryTier()
        .isEqualTo("1,a,z,x");
  }

  @Test
  void aScriptCompletesWithItsLastValue() {
    assertThatScript("['1; var x = 2', '1; if (0) 2', 'try { 1 } finally { 2 }'].map(s => eval(s))")
        .inEveryTier()
        .isEqualTo("1,,1");
  }

  @Test
  void returningFromAGeneratorReachesTheOneThatItDelegatesTo() {
    assertThatScript(
            """
            function* inner() { try { yield 1; } finally { yield 'cleaning'; } }
            function* outer() { yield* inner(); }
            const g = outer();
            [g.next().value, g.return(5).value, g.next().value, g.next().done]
            """)
        .inEveryTier()
        .isEqualTo("1,cleaning,,true");
  }

  @Test
  void forAwaitClosesAnAsyncGenerator() {
    assertThatScript(
            """
            async function* count() { try { yield 1; yield 2; } finally { print('closed'); } }
            (async () => { for await (const n of count()) return n; })().then(print);
            print('first');
            """)
        .inEveryTier()
        .prints("first", "closed", "1");
  }

  @Test
  void usingDisposesInReverseAndKeepsBothErrors() {
    assertThatScript(
            """
            const log = [], resource = n => ({ [Symbol.dispose]() { log.push(n); if (n == 2) throw n; } });
            try {
              using a = resource(1), b = resource(2);
              throw 'body';
            } catch (e) { log.push(e.error, e.suppressed); }
            log
            """)
        .inEveryTier()
        .isEqualTo("2,1,2,body");
  }

  @Test
  void awaitUsingWaitsForItsResource() {
    assertThatScript(
            """
            (async () => {
              { await using r = { async [Symbol.asyncDispose]() { await 0; print('disposed'); } }; }
              print('after');
            })();
            """)
        .inEveryTier()
        .prints("disposed", "after");
  }
}
