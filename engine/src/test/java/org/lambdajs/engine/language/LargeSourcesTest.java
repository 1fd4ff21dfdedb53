package org.lambdajs.engine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeSourcesTest {
  private static String repeat(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  @Test
  void aScriptKeepsAHundredThousandVariables() {
    assertThatScript(repeat(100_000, i -> "var v" + i + " = " + i + ";") + "v0 + v65536 + v99999")
        .inEveryTier()
        .isEqualTo("165535");
  }

  @Test
  void aFunctionKeepsAHundredThousandVariables() {
    String declarations = repeat(100_000, i -> "let v" + i + " = " + i + ";");
    assertThatScript("(function () {" + declarations + "return v99999 + (() => v70000)(); })()")
        .inEveryTier()
        .isEqualTo("169999");
  }

  @Test
  void aFunctionMayHaveAHundredThousandStatements() {
    assertThatScript("(function (n) {" + "n = n + n % 2;".repeat(100_000) + "return n; })(1)")
        .inEveryTier()
        .isEqualTo("2");
  }

  @Test
  void operatorsMayChainWithoutLimit() {
    assertThatScript(
            "var x = 1; [x"
                + " + x".repeat(10_000)
                + ", x"
                + " && x".repeat(10_000)
                + ", x"
                + " || x".repeat(10_000)
                + " ? 'yes' : 'no']")
        .inEveryTier()
        .isEqualTo("10001,1,yes");
  }

  @Test
  void callsMayChainWithoutLimit() {
    assertThatScript(
            "var o = { n: 0, up() { this.n++; return this; } }; o" + "?.up()".repeat(10_000) + ".n")
        .inEveryTier()
        .isEqualTo("10000");
  }

  @Test
  void elseIfMayChainWithoutLimit() {
    assertThatScript(
            "var x = 9999;" + repeat(10_000, i -> "if (x === " + i + ") " + i + "; else ") + "0")
        .inEveryTier()
        .isEqualTo("9999");
  }

  @Test
  void anArrayLiteralMayHaveManyComputedElements() {
    assertThatScript("var a = [" + repeat(50_000, i -> "[" + i + "],,") + "]; [a.length, a[99998]]")
        .inEveryTier()
        .isEqualTo("100000,49999");
  }

  @Test
  void aBundleMayHaveTenMegabytes() {
    String body = "sum = (sum * 31 + id) % 1009;".repeat(32);
    String bundle =
        repeat(10_500, i -> "function () { let sum = 0, id = " + i + ";" + body + "return id; },");
    assertThat(bundle).hasSizeGreaterThan(10_000_000);
    assertThatScript("const parts = [" + bundle + "]; parts[7]() + parts.at(-1)()")
        .inEveryTier()
        .isEqualTo("10506");
  }
}
