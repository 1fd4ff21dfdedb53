package org.lambdajs.engine.builtins.disposable;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class DisposableStackTest {
  @Test
  void resourcesAreDisposedOnceAndInReverse() {
    assertThatScript(
            """
            const stack = new DisposableStack();
            stack.use({[Symbol.dispose]() { print('used'); }});
            stack.adopt('adopted', print);
            stack.dispose();
            stack.dispose()
            """)
        .inEveryTier()
        .prints("adopted", "used");
  }

  @Test
  void aLaterErrorSuppressesAnEarlierOne() {
    assertThatScript(
            """
            const stack = new DisposableStack();
            stack.defer(() => { throw 'second'; });
            stack.defer(() => { throw 'first'; });
            try { stack.dispose(); } catch (e) { e.error + ' ' + e.suppressed }
            """)
        .inEveryTier()
        .isEqualTo("second first");
  }

  @Test
  void aMovedStackTakesNothingMore() {
    assertThatScript("const s = new DisposableStack(); s.move(); s.defer(print)")
        .inEveryTier()
        .failsWith("ReferenceError: The stack is already disposed");
  }

  @Test
  void asynchronousDisposalWaitsForEachResource() {
    assertThatScript(
            """
            const stack = new AsyncDisposableStack();
            stack.defer(() => print('second'));
            stack.defer(async () => { await 0; await 0; print('first'); });
            stack.disposeAsync().then(() => print('done'))
            """)
        .inEveryTier()
        .prints("first", "second", "done");
  }
}
