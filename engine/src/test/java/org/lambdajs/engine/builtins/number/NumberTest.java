package org.lambdajs.engine.builtins.number;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class NumberTest {
  @Test
  void printsTheShortestDigits() {
    assertThatScript("[0.1 + 0.2, 2e23, 1e23, 5e-324, 2 ** -44, Number.MAX_VALUE].join(' ')")
        .inEveryTier()
        .isEqualTo(
            "0.30000000000000004 2e+23 1e+23 5e-324 5.684341886080802e-14 1.7976931348623157e+308");
    assertThatScript("[1e21, 1e20, 1e-6, 1e-7, -19.9].join(' ')")
        .inEveryTier()
        .isEqualTo("1e+21 100000000000000000000 0.000001 1e-7 -19.9");
  }

  @Test
  void toFixedRoundsTheExactBinaryValue() {
    assertThatScript("[1.005, 1.255, 8.345, 0.125, -0.001, 1e21].map(n => n.toFixed(2))")
        .inEveryTier()
        .isEqualTo("1.00,1.25,8.35,0.13,-0.00,1e+21");
    assertThatScript("(1).toFixed(101)")
        .inEveryTier()
        .failsWith("RangeError: toFixed() argument must be between 0 and 100");
  }

  @Test
  void toPrecisionAndToExponentialChooseTheirNotation() {
    assertThatScript("[123.456, 0.00001234, 1e-7, 999.9, 0].map(n => n.toPrecision(3))")
        .inEveryTier()
        .isEqualTo("123,0.0000123,1.00e-7,1.00e+3,0.00");
    assertThatScript("[(1234.5).toExponential(), (25).toExponential(0), (0).toExponential(2)]")
        .inEveryTier()
        .isEqualTo("1.2345e+3,3e+1,0.00e+0");
  }

  @Test
  void otherRadixesKeepTheFraction() {
    assertThatScript(
            "[(255.5).toString(16), (-0.75).toString(2), (0.1).toString(36), (2 ** 64).toString(16)]")
        .inEveryTier()
        .isEqualTo("ff.8,-0.11,0.3lllllllllm,10000000000000000");
  }

  @Test
  void toLocaleStringGroupsDigits() {
    assertThatScript(
            "[(1234567.8915).toLocaleString(), (5).toLocaleString('de', {minimumFractionDigits: 2})].join(' ')")
        .inEveryTier()
        .isEqualTo("1,234,567.892 5,00");
  }

  @Test
  void theConstructorConvertsBigInts() {
    assertThatScript("[Number(), Number(undefined), Number(' 0b11 '), Number(2n ** 64n)]")
        .inEveryTier()
        .isEqualTo("0,NaN,3,18446744073709552000");
  }
}
