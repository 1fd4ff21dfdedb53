package org.lambdajs.engine.builtins.bigint;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class BigIntTest {
  @Test
  void convertsOnlyWholeNumbers() {
    assertThatScript("[BigInt(1e21), BigInt('0xff'), BigInt(true), BigInt(-(2 ** 63))]")
        .inEveryTier()
        .isEqualTo("1000000000000000000000,255,1,-9223372036854775808");
    assertThatScript("BigInt(1.5)")
        .inEveryTier()
        .failsWith("RangeError: Cannot convert 1.5 to a BigInt");
  }

  @Test
  void wrapsToAWidth() {
    assertThatScript(
            "[BigInt.asIntN(8, 255n), BigInt.asUintN(64, -1n), BigInt.asIntN(65, 2n ** 64n)]")
        .inEveryTier()
        .isEqualTo("-1,18446744073709551615,-18446744073709551616");
    assertThatScript("BigInt.asUintN(2 ** 40, -1n)")
        .inEveryTier()
        .failsWith("RangeError: Maximum BigInt size exceeded");
  }

  @Test
  void printsInAnyRadix() {
    assertThatScript("[(-255n).toString(16), (36n ** 20n).toString(36)]")
        .inEveryTier()
        .isEqualTo("-ff,100000000000000000000");
  }
}
