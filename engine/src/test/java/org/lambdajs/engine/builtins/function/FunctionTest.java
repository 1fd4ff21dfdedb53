package org.lambdajs.engine.builtins.function;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class FunctionTest {
  @Test
  void bindFixesThisAndLeadingArguments() {
    assertThatScript(
"""
function add(a, b) { return this.n + a + b }
const bound = add.bind({n: 1}, 2);
[bound(3), bound.name, bound.length]""")
        .inEveryTier()
        .isEqualTo("6,bound add,1");
  }

  @Test
  void bindSeesARedefinedName() {
    assertThatScript("Object.defineProperty(() => {}, 'name', {value: 'other'}).bind().name")
        .inEveryTier()
        .isEqualTo("bound other");
  }

  @Test
  void applyTakesAnyArrayLike() {
    assertThatScript("Math.max.apply(null, {length: 2, 0: 4, 1: 9})").inEveryTier().isEqualTo("9");
    assertThatScript("Math.max.apply(null, {length: 2 ** 30})")
        .inEveryTier()
        .failsWith("RangeError: Too many arguments");
  }

  @Test
  void theConstructorCompilesInTheGlobalScope() {
    assertThatScript(
            "var x = 1; (function (x) { return new Function('a', 'b', 'return a + b + x')(2, 3) })(100)")
        .inEveryTier()
        .isEqualTo("6");
    assertThatScript("JSON.stringify(Function('a', 'return a').toString())")
        .inEveryTier()
        .isEqualTo("\"function anonymous(a\\n) {\\nreturn a\\n}\"");
  }

  @Test
  void parametersCannotCloseTheFunctionEarly() {
    assertThatScript("Function('/*', '*/) {')").inEveryTier().failsWith("SyntaxError");
    assertThatScript("Function('}); (function () {')").inEveryTier().failsWith("SyntaxError");
  }

  @Test
  void onlySloppyFunctionsLetCallerBeRead() {
    assertThatScript("(function () {}).caller").inEveryTier().isEqualTo("undefined");
    assertThatScript("(() => {}).caller")
        .inEveryTier()
        .failsWith("TypeError: 'caller', 'callee' and 'arguments' are not");
  }
}
