package org.lambdajs.engine.language;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.lambdajs.engine.testing.ScriptAssert;

class ExpressionsTest {
  private static ScriptAssert assertThatBody(String body) {
    return assertThatScript("(function () {" + body + "})()").inEveryTier();
  }

  @Test
  void anOperandKeepsItsValueWhenALaterOneAssignsItsVariable() {
    assertThatBody("let a = 1; return [a + (a = 10), a, a++ + a, (a += (a = 2))];")
        .isEqualTo("11,10,21,13");
  }

  @Test
  void anAssignmentEvaluatesItsTargetBeforeItsValue() {
    assertThatBody("let o = {}, first = o; o.x = o = {}; return [first.x === o, 'x' in o];")
        .isEqualTo("true,false");
  }

  @Test
  void aVariableKeepsItsValueWhenItsNewOneThrowsHalfWay() {
    assertThatBody("let x = 1; try { x = 2 && { a: x, b: null.b }; } catch { return x; }")
        .isEqualTo("1");
  }

  @Test
  void aCompoundAssignmentConvertsItsKeyOnce() {
    assertThatBody(
            "let n = 0; const o = { k: 1 }; o[{ toString() { n++; return 'k'; } }] += 1;"
                + "return [n, o.k];")
        .isEqualTo("1,2");
  }

  @Test
  void anOptionalChainSkipsToItsEndAndKeepsItsReceiver() {
    assertThatScript(
            "var o = { v: 7, m() { return this.v; } }; [o.no?.a.b(), (o?.m)(), delete o.no?.a]")
        .inEveryTier()
        .isEqualTo(",7,true");
  }

  @Test
  void destructuringTakesDefaultsAndRests() {
    assertThatBody(
            "const { a, b: [c, , d = 4, ...e], ...f } = { a: 1, b: [2, 3, undefined, 5], g: 6 };"
                + "return JSON.stringify([a, c, d, e, f]);")
        .isEqualTo("[1,2,4,[5],{\"g\":6}]");
  }

  @Test
  void destructuringNullNamesTheProperty() {
    assertThatBody("const { city } = null;")
        .failsWith("TypeError: Cannot destructure property 'city' of null");
  }

  @Test
  void anonymousFunctionsAreNamedAfterWhatReceivesThem() {
    assertThatBody(
            "const f = () => {}, o = { [Symbol.iterator]: class {}, get [1 + 1]() {} };"
                + "return [f.name, o[Symbol.iterator].name, o.__lookupGetter__(2).name];")
        .isEqualTo("f,[Symbol.iterator],get 2");
  }

  @Test
  void eachTaggedTemplateHasOneFrozenObject() {
    assertThatBody(
            "const tag = s => s, site = () => tag`a\\n`;"
                + "return [site() === site(), site() === tag`a\\n`, Object.isFrozen(site().raw)];")
        .isEqualTo("true,false,true");
  }

  @Test
  void callingSomethingElseQuotesTheCallee() {
    assertThatBody("const order = { lines: [{}] }; order.lines[0].total();")
        .failsWith("TypeError: order.lines[0].total is not a function");
  }
}
