package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lambdajs.Checkpoint;
import org.lambdajs.EvaluationException;
import org.lambdajs.LambdaJsScript;

class TypeScriptTest extends EveryTier {
  @BeforeEach
  void nameTheSource() {
    engine.put(ScriptEngine.FILENAME, "rule.ts");
  }

  @Test
  void anEnumSeesTheMembersOfADeclaredOneOfItsName() {
    engine.put(ScriptEngine.FILENAME, "rule.ts");
    eval("var E = { Given: 7 }, A = 100, Given = 100");

    assertThat(
            eval(
                "declare enum E { A = 1 << 1, Given } enum E { B = A + 1, C = Given } [E.B, E.C, E.A].join()"))
        .isEqualTo("3,7,");
    assertThat(
            eval(
                "declare namespace N { const enum F { X, Y } } namespace N { export const enum F { Z = Y + 1 } } N.F.Z"))
        .isEqualTo(2);
  }

  @Test
  void aRuleWithOnlyTypeImportsIsAScript() throws ScriptException {
    engine.put("order", Map.of("total", 120));
    String rule =
        """
        import type { Order } from './missing';
        declare const order: Order;
        (order.total as number) * 2;
        export type Result = number;
        """;
    assertThat(eval(rule)).isEqualTo(240);
    assertThat(((LambdaJsScript) compile(rule)).getFreeVariables()).containsExactly("order");
  }

  @Test
  void aSourceThatExportsIsAModule() {
    Map<?, ?> exports = (Map<?, ?>) eval("const n: number = await 4; export const a = n");
    assertThat(exports.get("a")).isEqualTo(4);
    assertThat(failureOf("export const a: = 1").getColumnNumber()).isEqualTo(17);
    assertThat(failureOf("await 4")).hasMessageContaining("await is only valid");
  }

  @Test
  void theSameTextIsJavaScriptUnderAnotherName() {
    String text = "var f = x => 'call', b = 1; f<b>(0)";
    assertThat(eval(text)).isEqualTo("call");
    engine.put(ScriptEngine.FILENAME, "rule.js");
    assertThat(eval(text)).isEqualTo(false);
  }

  @Test
  void useStrictMayFollowWhatIsErased() {
    String probe = " 'use strict'; (function () { return !this })()";
    for (String erased :
        List.of("interface O {}", "import type A from 'a';", "'a'; declare var a; type A = 1;")) {
      assertThat(eval(erased + probe)).isEqualTo(true);
    }
    assertThat(eval("(function () { type A = 1; 'use strict'; return !this })()")).isEqualTo(true);
    assertThat(eval("type A = 1; enum E {}" + probe)).isEqualTo(false);
  }

  @Test
  void numbersOfAnEnumLeadBackToTheirNames() {
    assertThat(
            eval(
                "enum E { A, B = 1 << 2, C, D = B | C, S = `s${C}`, N = -1, Z } JSON.stringify(E)"))
        .isEqualTo(
            "{'0':'Z','4':'B','5':'D','A':0,'B':4,'C':5,'D':5,'S':'s5','N':-1,'-1':'N','Z':0}"
                .replace('\'', '"'));
  }

  @Test
  void anEnumMayDependOnWhatIsOutsideIt() {
    String text =
        """
        const base = 10, word = 'w', twice = n => 2 * n;
        const enum E { A = base, B, W = word, C = twice(B) }
        enum E { D = (B => B + C)(1) }
        Object.entries(E).join(' ')
        """;
    assertThat(eval(text)).isEqualTo("10,A 11,B 22,C 23,D A,10 B,11 W,w C,22 D,23");
  }

  @Test
  void anEnumInAFunctionIsMadeAtEachCall() {
    assertThat(eval("function f(n) { enum E { A = n, B } return E.B } [f(1), f(5), f(9)] + ''"))
        .isEqualTo("2,6,10");
  }

  @Test
  void exportedVariablesOfANamespaceAreItsProperties() {
    String text =
        """
        namespace N {
          export let count = 0, { a, b: [c = 3] } = { a: 1, b: [] };
          export function next() { count++; ({ a = 7 } = {}); return { count, later } }
          export const own = (count: number) => count;
        }
        namespace N { export const later = own(5) + c }
        N.count = 40;
        JSON.stringify([N.next(), N.count, N.a, typeof count])
        """;
    assertThat(eval(text)).isEqualTo("[{\"count\":41,\"later\":8},41,7,\"undefined\"]");
  }

  @Test
  void namespacesNestAndMergeWithOtherDeclarations() {
    String text =
        """
        namespace A.B { export const x = 1; export class B { y = x } }
        namespace A { export namespace B { export enum E { Z = x + 1 } } }
        function f() { return f.z } namespace f { export const z = 3 }
        class C {} namespace C { import Inner = A.B; export const made = new Inner.B() }
        import Unused = Missing.Type;
        [C.made.y, A.B.E.Z, f()] + ''
        """;
    assertThat(eval(text)).isEqualTo("1,2,3");
  }

  @Test
  void aDeclaredNamespaceMergesWithTheOthersOfItsName() {
    String text =
        """
        var y = 8, z = 9, T = 7;
        declare namespace N { const x: `a${T}`, z: number; namespace T { type A = 1 } }
        namespace N { export const read = () => [y, z, T] }
        namespace A.B { export const read = () => [y, z] }
        declare namespace A { import I = N.T; namespace B { function z(): void } }
        declare namespace A.B { let y: number; export {} }
        Object.assign(N, { y: 3, z: 4, T: 0 });
        Object.assign(A.B, { y: 5, z: 6 });
        [N.read(), A.B.read()].join(' ')
        """;
    assertThat(eval(text)).isEqualTo("8,4,7 8,6");
  }

  @Test
  void parameterPropertiesAreAssignedAfterSuper() {
    String text =
        """
        class A { constructor(protected a: number, readonly b = a + 1) {} }
        class B extends A {
          twice = () => this.c * 2;
          constructor(private c: number) { c++; super(1); this.d = this.c }
        }
        [1, 2, 3].map(n => { const b = new B(n); return Object.keys(b) + ':' + b.b + b.d + b.twice() })[2]
        """;
    assertThat(eval(text)).isEqualTo("a,b,c,twice,d:248");
  }

  @Test
  void errorsKeepTheAuthorsPlacesAndGetHints() {
    EvaluationException failure =
        failureOf("type T = { a: 1 };\nnamespace N { const t: T = null!; (t as T).a }");
    assertThat(failure.getScriptStack()).containsExactly("rule.ts:2:44", "rule.ts:2:11");
    assertThat(failure).hasMessageEndingWith("t is null: test it first, or read from it with ?.");
  }

  @Test
  void enumsAndNamespacesSurviveACheckpoint() throws ScriptException {
    eval("enum E { A = 4 } namespace N { export let n = E.A; export const next = () => ++n }");
    Checkpoint checkpoint = Checkpoint.of(engine.getBindings(ScriptContext.ENGINE_SCOPE));
    for (int i = 0; i < 3; i++) {
      assertThat(engine.eval("N.next() + E[4]", checkpoint.newBindings())).isEqualTo("5A");
    }
  }
}
