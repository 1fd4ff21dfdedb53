package org.lambdajs.engine.builtins.array;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class ArrayTest {
  @Test
  void spliceWidensTheStoreForWhatItInserts() {
    assertThatScript("const a = [1, 2, 3, 4]; a.splice(1, 2, 0.5, 'x', 7) + '|' + a")
        .inEveryTier()
        .isEqualTo("2,3|1,0.5,x,7,4");
  }

  @Test
  void removedElementsDoNotComeBackWhenTheArrayGrows() {
    assertThatScript(
            "const a = [1, 2, 3, 4]; a.shift(); a.pop(); a.length = 4; Object.keys(a) + ''")
        .inEveryTier()
        .isEqualTo("0,1");
  }

  @Test
  void concatKeepsHolesAcrossKindsOfStore() {
    assertThatScript("const a = [1, , 2].concat([0.5, ,], ['x'], 3); Object.keys(a) + '|' + a")
        .inEveryTier()
        .isEqualTo("0,2,3,5,6|1,,2,0.5,,x,3");
  }

  @Test
  void holesShowInheritedElements() {
    assertThatScript(
            "Array.prototype[1] = 'p'; const a = [0, , 2]; [a.indexOf('p'), a.shift(), a] + ''")
        .inEveryTier()
        .isEqualTo("1,0,p,2");
  }

  @Test
  void includesFindsNaNAndHolesButIndexOfDoesNot() {
    assertThatScript(
            """
            [[NaN].includes(NaN), [NaN].indexOf(NaN),
             [1, , 2].includes(undefined), [1, , 2].indexOf(undefined), [0].indexOf(-0)].join()
            """)
        .inEveryTier()
        .isEqualTo("true,-1,true,-1,0");
  }

  @Test
  void methodsWorkOnArrayLikeObjects() {
    assertThatScript(
            """
            const o = {0: 'a', 1: 'b', length: 2};
            Array.prototype.unshift.call(o, 'z');
            Object.entries(o).join(' ')
            """)
        .inEveryTier()
        .isEqualTo("0,z 1,a 2,b length,3");
  }

  @Test
  void subclassesGetTheirOwnKindBack() {
    assertThatScript("class L extends Array {} L.of(1, 2).map(x => x).slice(1).constructor.name")
        .inEveryTier()
        .isEqualTo("L");
  }

  @Test
  void aFrozenArrayRefusesAPush() {
    assertThatScript("Object.freeze([1]).push(2)")
        .inEveryTier()
        .failsWith("TypeError: Cannot add property '1'");
  }

  @Test
  void anArrayInsideItselfJoinsToNothing() {
    assertThatScript("const a = [1]; a.push([2, a], 3); a.join('-')")
        .inEveryTier()
        .isEqualTo("1-2,-3");
  }

  @Test
  void aFailedJoinLeavesNoTrace() {
    assertThatScript("const a = [Symbol()]; try { a.join(); } catch {} a[0] = 'ok'; a.join()")
        .inEveryTier()
        .isEqualTo("ok");
  }

  @Test
  void copyingMethodsLeaveTheOriginal() {
    assertThatScript(
            """
            const a = [3, 1, 2];
            [a.toSorted(), a.toReversed(), a.with(-1, 9), a.toSpliced(0, 2), a].join(' ')
            """)
        .inEveryTier()
        .isEqualTo("1,2,3 2,1,3 3,1,9 2 3,1,2");
  }

  @Test
  void theDefaultOrderIsByTextWithUndefinedAndHolesLast() {
    assertThatScript("const a = [10, , undefined, 9, 1].sort(); a + '|' + Object.keys(a)")
        .inEveryTier()
        .isEqualTo("1,10,9,,|0,1,2,3");
  }

  @Test
  void sortingIsStable() {
    assertThatScript(
            """
            const a = Array.from({length: 1000}, (_, i) => i).sort((x, y) => x % 7 - y % 7);
            a.every((x, i) => i === 0 || (a[i - 1] % 7 - x % 7 || a[i - 1] - x) < 0)
            """)
        .inEveryTier()
        .isEqualTo("true");
  }

  @Test
  void aComparatorThatContradictsItselfStillGivesAPermutation() {
    assertThatScript(
            """
            let seed = 1;
            const a = Array.from({length: 5000}, (_, i) => i);
            a.sort(() => (seed = seed * 16807 % 2147483647) % 3 - 1);
            a.length + ' ' + new Set(a).size
            """)
        .inEveryTier()
        .isEqualTo("5000 5000");
  }

  @Test
  void fromAsyncAwaitsElementsAndMappedValues() {
    assertThatScript(
            "Array.fromAsync([Promise.resolve(1), 2], async x => x * 2).then(a => print(a + ''))")
        .inEveryTier()
        .prints("2,4");
  }
}
