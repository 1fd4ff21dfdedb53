package org.lambdajs.engine.builtins.binary;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class BinaryTest {
  @Test
  void eachTypeWrapsClampsOrRounds() {
    assertThatScript(
            """
            [Int8Array.of(200), Uint32Array.of(-1), Uint8ClampedArray.of(2.5, 300, NaN),
             Float16Array.of(1.337, 65520), BigUint64Array.of(-1n)].join(' ')
            """)
        .inEveryTier()
        .isEqualTo("-56 4294967295 2,255,0 1.3369140625,Infinity 18446744073709551615");
  }

  @Test
  void aDataViewIsBigEndianByDefault() {
    assertThatScript(
            """
            const view = new DataView(new ArrayBuffer(4));
            view.setUint16(1, 0x1234);
            new Uint8Array(view.buffer).toHex() + ' ' + view.getUint16(1, true).toString(16)
            """)
        .inEveryTier()
        .isEqualTo("00123400 3412");
  }

  @Test
  void viewsFollowAResizedBuffer() {
    assertThatScript(
            """
            const buffer = new ArrayBuffer(4, {maxByteLength: 8});
            const tracking = new Uint8Array(buffer).fill(7), fixed = new Uint8Array(buffer, 0, 4);
            buffer.resize(2);
            const shrunk = fixed.length;
            buffer.resize(5);
            [shrunk, tracking, fixed].join(' ')
            """)
        .inEveryTier()
        .isEqualTo("0 7,7,0,0,0 7,7,0,0");
  }

  @Test
  void aTransferDetachesTheOldViews() {
    assertThatScript("const a = Uint8Array.of(1); a.buffer.transfer(); a.fill(0)")
        .inEveryTier()
        .failsWith("TypeError: Cannot use a detached ArrayBuffer");
  }

  @Test
  void setCopiesOverlappingViewsOfDifferentTypes() {
    assertThatScript(
            """
            const wide = new Uint16Array(3), narrow = new Uint8Array(wide.buffer, 0, 3);
            narrow.set([1, 2, 3]);
            wide.set(narrow);
            wide.join()
            """)
        .inEveryTier()
        .isEqualTo("1,2,3");
  }

  @Test
  void aLongArraySortsAsItDoesWithAComparator() {
    assertThatScript(
            """
            [16384, 16385, 3 * 16384, 70001].map(length => {
              const values = new Int32Array(length).map((_, i) => Math.imul(i, 2654435761) >> 12);
              return values.toSorted().join() === values.toSorted((a, b) => a - b).join();
            }).join()
            """)
        .inEveryTier()
        .isEqualTo("true,true,true,true");
  }

  @Test
  void sortingPutsNegativeZeroFirstAndNaNLast() {
    assertThatScript(
            """
            const sorted = Float32Array.of(NaN, 10, 0, -0, -1.5, 9, -Infinity).sort();
            sorted + ' ' + Object.is(sorted[2], -0) + ' ' + Uint32Array.of(-1, 1).sort()
            """)
        .inEveryTier()
        .isEqualTo("-Infinity,-1.5,0,0,9,10,NaN true 1,4294967295");
  }

  @Test
  void noBitPatternPassesForAHoleOrATag() {
    assertThatScript(
            """
            const bits = BigUint64Array.of(0x7FF800003A5B0001n, -1n, 0xFFFE000000000001n);
            Array.from(new Float64Array(bits.buffer), x => ({x}).x + ' ' + [0.5, x][1]).join()
            """)
        .inEveryTier()
        .isEqualTo("NaN NaN,NaN NaN,NaN NaN");
  }

  @Test
  void base64GoesBothWays() {
    assertThatScript(
            """
            const bytes = Uint8Array.fromBase64(' +/8= ');
            bytes + ' ' + bytes.toBase64({alphabet: 'base64url', omitPadding: true})
            """)
        .inEveryTier()
        .isEqualTo("251,255 -_8");
  }

  @Test
  void anImpossibleLengthIsARangeError() {
    assertThatScript("new Float64Array(2 ** 40)")
        .inEveryTier()
        .failsWith("RangeError: Array buffer allocation failed");
  }

  @Test
  void compareExchangeComparesInTheElementType() {
    assertThatScript("const a = Uint8Array.of(255); Atomics.compareExchange(a, 0, -1, 3) + ' ' + a")
        .inEveryTier()
        .isEqualTo("255 3");
  }

  @Test
  void anAsynchronousWaitEndsByNotifyOrByTimeout() {
    assertThatScript(
            """
            const a = new Int32Array(new SharedArrayBuffer(8));
            Atomics.waitAsync(a, 0, 0).value.then(print);
            Atomics.waitAsync(a, 1, 0, 1).value.then(outcome => { print(outcome); Atomics.notify(a, 0); })
            """)
        .inEveryTier()
        .prints("timed-out", "ok");
  }
}
