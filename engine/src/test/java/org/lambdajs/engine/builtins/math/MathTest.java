package org.lambdajs.engine.builtins.math;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class MathTest {
  @Test
  void signsOfZeroSurvive() {
    assertThatScript(
            "[Math.round(-0.2), Math.max(-0, 0), Math.min(0, -0), Math.trunc(-0.5)].map(n => 1 / n)")
        .inEveryTier()
        .isEqualTo("-Infinity,Infinity,-Infinity,-Infinity");
  }

  @Test
  void log2IsExactForPowersOfTwo() {
    assertThatScript(
            "Array.from({length: 2098}, (_, i) => i - 1074).every(e => Math.log2(2 ** e) === e)")
        .inEveryTier()
        .isEqualTo("true");
  }

  @Test
  void hugeArgumentsDoNotOverflow() {
    assertThatScript(
            "[Math.hypot(3e300, 4e300), Math.hypot(NaN, Infinity), Math.asinh(1e308).toFixed(9)]")
        .inEveryTier()
        .isEqualTo("5e+300,Infinity,709.889355823");
  }

  @Test
  void f16roundRoundsOnce() {
    assertThatScript("[1.337, 65519, 65520, 2 ** -25, 1 + 2 ** -11 + 2 ** -40].map(Math.f16round)")
        .inEveryTier()
        .isEqualTo("1.3369140625,65504,Infinity,0,1.0009765625");
  }

  @Test
  void sumPreciseLosesNothing() {
    assertThatScript("Math.sumPrecise([1e308, 1e308, 0.1, -1e308, -1e308])")
        .inEveryTier()
        .isEqualTo("0.1");
    assertThatScript("Math.sumPrecise(Array(10000).fill(0.1))").inEveryTier().isEqualTo("1000");
    assertThatScript("Math.sumPrecise([1, '2'])")
        .inEveryTier()
        .failsWith("TypeError: Math.sumPrecise adds only numbers");
  }
}
