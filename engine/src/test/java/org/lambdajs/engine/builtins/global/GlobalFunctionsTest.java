package org.lambdajs.engine.builtins.global;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class GlobalFunctionsTest {
  @Test
  void indirectEvalRunsInTheGlobalScope() {
    assertThatScript(
            "var x = 'global'; (function (x) { return (0, eval)('[x, this === globalThis]') })('local')")
        .inEveryTier()
        .isEqualTo("global,true");
  }

  @Test
  void parsersReadTheLongestPrefix() {
    assertThatScript(
            "[parseInt(' -0x1Fg'), parseInt('12px', 8), parseInt('z', 37), parseInt(1e21)]")
        .inEveryTier()
        .isEqualTo("-31,10,NaN,1");
    assertThatScript(
            "[parseFloat('1.5e3x'), parseFloat('.e1'), parseFloat('-Infinityx'), parseFloat('1d')]")
        .inEveryTier()
        .isEqualTo("1500,NaN,-Infinity,1");
    assertThatScript("parseInt === Number.parseInt").inEveryTier().isEqualTo("true");
  }

  @Test
  void urisAreEncodedAsUtf8() {
    assertThatScript("encodeURIComponent('a b/\\xe9\\u20ac\\u{1F600}')")
        .inEveryTier()
        .isEqualTo("a%20b%2F%C3%A9%E2%82%AC%F0%9F%98%80");
    assertThatScript("encodeURI('/a b?c=d#e')").inEveryTier().isEqualTo("/a%20b?c=d#e");
    assertThatScript("decodeURI('%41%2F%C3%A9') === 'A%2F\\xe9'").inEveryTier().isEqualTo("true");
  }

  @Test
  void malformedUrisAreRefused() {
    assertThatScript("encodeURIComponent('\\ud800')")
        .inEveryTier()
        .failsWith("URIError: URI malformed");
    assertThatScript("decodeURIComponent('%C0%80')")
        .inEveryTier()
        .failsWith("URIError: URI malformed");
    assertThatScript("decodeURIComponent('%ED%A0%80')")
        .inEveryTier()
        .failsWith("URIError: URI malformed");
    assertThatScript("decodeURIComponent('100%')")
        .inEveryTier()
        .failsWith("URIError: URI malformed");
  }

  @Test
  void escapeWorksOnCodeUnits() {
    assertThatScript("escape('\\xe9 \\u20ac') + unescape('%u0041%42%zz')")
        .inEveryTier()
        .isEqualTo("%E9%20%u20ACAB%zz");
  }

  @Test
  void printJoinsItsArgumentsAsStrings() {
    assertThatScript("print('a', [1, 2], Symbol('s'), null)")
        .inEveryTier()
        .prints("a 1,2 Symbol(s) null");
  }
}
