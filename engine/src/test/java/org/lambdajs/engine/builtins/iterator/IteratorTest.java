package org.lambdajs.engine.builtins.iterator;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class IteratorTest {
  @Test
  void helpersPullOnlyWhatIsNeededAndThenClose() {
    assertThatScript(
            """
            function* naturals() { try { for (let i = 0; ; i++) yield i; } finally { print('closed'); } }
            print(naturals().drop(1).filter(x => x % 2).map(x => x * x).take(3).toArray() + '')
            """)
        .inEveryTier()
        .prints("closed", "1,9,25");
  }

  @Test
  void flatMapClosesTheInnerIteratorFirst() {
    assertThatScript(
            """
            function* named(name) { try { yield 1; } finally { print(name); } }
            const it = named('outer').flatMap(() => named('inner'));
            it.next();
            it.return()
            """)
        .inEveryTier()
        .prints("inner", "outer");
  }

  @Test
  void aHelperCannotBeReentered() {
    assertThatScript("const it = [1].values().map(() => it.next()); it.next()")
        .inEveryTier()
        .failsWith("TypeError: The iterator helper is already running");
  }

  @Test
  void chunksAndWindowsGroupValues() {
    assertThatScript(
            """
            const digits = () => Iterator.concat([1, 2], [3]);
            [...digits().chunks(2)].join(' ') + '|' + [...digits().windows(2)].join(' ')
            """)
        .inEveryTier()
        .isEqualTo("1,2 3|1,2 2,3");
  }

  @Test
  void zipPadsTheShorterInputs() {
    assertThatScript(
            "[...Iterator.zip([[1, 2], [3]], {mode: 'longest', padding: [0, 9]})].join(' ')")
        .inEveryTier()
        .isEqualTo("1,3 2,9");
  }

  @Test
  void strictZipRefusesUnequalLengths() {
    assertThatScript("[...Iterator.zip([[1, 2], [3]], {mode: 'strict'})]")
        .inEveryTier()
        .failsWith("TypeError: In strict mode");
  }

  @Test
  void fromLendsTheHelpersToAPlainIterator() {
    assertThatScript("Iterator.from({next: () => ({value: 2})}).take(3).reduce((a, b) => a * b)")
        .inEveryTier()
        .isEqualTo("8");
  }
}
