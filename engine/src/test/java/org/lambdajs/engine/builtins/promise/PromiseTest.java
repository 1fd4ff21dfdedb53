package org.lambdajs.engine.builtins.promise;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class PromiseTest {
  @Test
  void followingAPromiseTakesTwoMoreTurns() {
    assertThatScript(
            """
            new Promise(resolve => resolve(Promise.resolve())).then(() => print('followed'));
            Promise.resolve().then(() => print(1)).then(() => print(2)).then(() => print(3))
            """)
        .inEveryTier()
        .prints("1", "2", "followed", "3");
  }

  @Test
  void onlyTheFirstResolutionCounts() {
    assertThatScript("new Promise((yes, no) => { yes(1); no(2); yes(3); throw 4; }).then(print)")
        .inEveryTier()
        .prints("1");
  }

  @Test
  void theHostHearsOnlyOfRejectionsThatStayUnhandled() {
    assertThatScript(
            """
            const late = Promise.reject('late');
            Promise.reject('lost');
            Promise.resolve().then(() => late.catch(() => {}))
            """)
        .inEveryTier()
        .prints("unhandled: lost");
  }

  @Test
  void allKeepsTheOrderOfItsInput() {
    assertThatScript("Promise.all([Promise.resolve().then(() => 1), 2]).then(a => print(a + ''))")
        .inEveryTier()
        .prints("1,2");
  }

  @Test
  void anyCollectsAllReasons() {
    assertThatScript(
            "Promise.any([Promise.reject(1), Promise.reject(2)]).catch(e => print(e.errors + ''))")
        .inEveryTier()
        .prints("1,2");
  }

  @Test
  void finallyKeepsTheOutcome() {
    assertThatScript("Promise.reject('kept').finally(() => 'ignored').catch(print)")
        .inEveryTier()
        .prints("kept");
  }

  @Test
  void aStackOverflowInAHandlerRejects() {
    assertThatScript("Promise.resolve().then(function f() { f(); }).catch(e => print(e.name))")
        .inEveryTier()
        .prints("RangeError");
  }
}
