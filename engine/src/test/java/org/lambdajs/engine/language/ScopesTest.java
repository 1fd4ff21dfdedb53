package org.lambdajs.engine.language;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;

class ScopesTest {
  @Test
  void closuresCaptureAFreshLoopVariable() {
    assertThatScript(
            "const fs = []; for (let i = 0; i < 2; i++) fs.push(() => i); fs.map(f => f()).join()")
        .inEveryTier()
        .isEqualTo("0,1");
  }

  @Test
  void aVariableIsDeadAgainInEachTurnOfALoop() {
    assertThatScript("(function () { for (let i = 0; i < 2; i++) { if (i) x; let x = 1; } })()")
        .inEveryTier()
        .failsWith("ReferenceError: Cannot access 'x' before initialization");
  }

  @Test
  void aHoistedFunctionSeesTheDeadZone() {
    assertThatScript("(function () { f(); const x = 1; function f() { return x; } })()")
        .inEveryTier()
        .failsWith("ReferenceError: Cannot access 'x'");
  }

  @Test
  void aSwitchCaseCannotRelyOnTheDeclarationsOfAnother() {
    assertThatScript("switch (1) { case 0: let x = 1; case 1: x; }")
        .inEveryTier()
        .failsWith("ReferenceError: Cannot access 'x'");
  }

  @Test
  void aCapturedVarIsUndefinedUntilItsOnlyInitialiserRuns() {
    assertThatScript(
            """
            (function () {
              function read() { return x; }
              const before = read();
              var x = 5;
              return before + ',' + read();
            })()
            """)
        .inEveryTier()
        .isEqualTo("undefined,5");
  }

  @Test
  void aConstantRefusesAssignment() {
    assertThatScript("{ const c = 1; c++; }")
        .inEveryTier()
        .failsWith("TypeError: Assignment to constant variable 'c'");
  }

  @Test
  void defaultValuesDoNotSeeTheVariablesOfTheBody() {
    assertThatScript("(function (a, f = () => a) { var a = a + 1; return [a, f()]; })(1)")
        .inEveryTier()
        .isEqualTo("2,1");
  }

  @Test
  void aFunctionInABlockAlsoBecomesAVariableInSloppyCode() {
    assertThatScript(
            """
            (function () {
              const before = typeof f;
              { function f() {} }
              { let g; { function g() {} } }
              return [before, typeof f, typeof g];
            })()
            """)
        .inEveryTier()
        .isEqualTo("undefined,function,undefined");
  }

  @Test
  void withAsksItsObjectFirstAndPassesItAsThis() {
    assertThatScript(
            """
            (function (x, y) {
              const o = { x: 'o', y: 'o', me() { return this === o; }, [Symbol.unscopables]: { y: true } };
              with (o) return [x, y, me()];
            })('outer', 'outer')
            """)
        .inEveryTier()
        .isEqualTo("o,outer,true");
  }

  @Test
  void sloppyEvalDeclaresDeletableVariablesInItsCaller() {
    assertThatScript(
            "var v = 'global'; (function () { eval('var v = 1'); return [v, delete v, v]; })()")
        .inEveryTier()
        .isEqualTo("1,true,global");
  }

  @Test
  void strictEvalKeepsItsVariablesAndCanAssignThoseOfItsCaller() {
    assertThatScript(
            "(function (a) { 'use strict'; eval('var v = 1; a = 2'); return [typeof v, a]; })(1)")
        .inEveryTier()
        .isEqualTo("undefined,2");
  }

  @Test
  void evalCannotHoistAVarPastALet() {
    assertThatScript("(function () { let x; { eval('var x'); } })()")
        .failsWith("SyntaxError: Identifier 'x' has already been declared");
  }

  @Test
  void argumentsAliasParametersOnlyInSloppyCode() {
    assertThatScript(
            """
            function sloppy(a) { a = 2; return arguments[0]; }
            function strict(a) { 'use strict'; a = 2; return arguments[0]; }
            function writes(a) { arguments[0] = 3; return a; }
            [sloppy(1), strict(1), writes(1)]
            """)
        .inEveryTier()
        .isEqualTo("2,1,3");
  }

  @Test
  void strictCodeCannotCreateAGlobalByAssignment() {
    assertThatScript("'use strict'; fresh = (globalThis.fresh = 1)")
        .inEveryTier()
        .failsWith("ReferenceError: fresh is not defined");
  }
}
