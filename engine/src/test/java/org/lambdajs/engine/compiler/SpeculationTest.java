package org.lambdajs.engine.compiler;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.engine.testing.TestRealm;

/** Each row declares {@code f}, makes it hot with one call, and then surprises it with another. */
class SpeculationTest {
  private static void check(String declaration, String usual, String surprise, String expected) {
    assertThatScript(
            """
            var effects = 0;
            %s;
            Array.from({length: %d}, (_, i) => { %s; });
            Array.from({length: %2$d}, (_, i) => { %3$s; });
            effects = 0;
            try { const v = eval(`%s`); Object.is(v, -0) ? '-0' : v; } catch (e) { e.message; }
            """
                .formatted(declaration, TestRealm.HOT, usual, surprise))
        .inEveryTier()
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f = (a, b) => a * b           | f(i, 2)    | f(0, -1)                  | -0
          f = (a, b) => a * b           | f(i, 2)    | f(65536, 65536)           | 4294967296
          f = (a, b) => a % b           | f(i, 2)    | f(-2147483648, -1)        | -0
          f = (a, b) => a % b           | f(i, 2)    | f(1, 0)                   | NaN
          f = (a, b) => a / b           | f(4, 2)    | f(0, -2)                  | -0
          f = (a, b) => a + b           | f(i, 2)    | f(1n, 2n) === 3n          | true
          f = (a) => -a                 | f(i + 1)   | f(-2147483648)            | 2147483648
          f = (a) => a >>> 0            | f(i)       | f(-1)                     | 4294967295
          f = (a) => a + 1 > a          | f(i)       | f(2147483647)             | true
          f = (a, b) => !(a < b)        | f(0.5, i)  | f(NaN, 1)                 | true
          f = (a) => Math.round(a)      | f(i + 0.5) | f(-0.2)                   | -0
          f = (a) => Math.abs(a)        | f(-i - 1)  | f(-2147483648)            | 2147483648
          f = (a) => a[1]               | f([1, 2])  | f([1, , 3])               | undefined
          f = (a) => a.length           | f([1])     | f(new Array(2 ** 32 - 1)) | 4294967295
          f = (a) => a[0]               | f(new Uint32Array(1)) | f(Uint32Array.of(-1)) | 4294967295
          """)
  void numbersAndElementsLeaveAtTheirEdges(String f, String usual, String surprise, String result) {
    check(f, usual, surprise, result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f = (a, b) => (a.x = 1, b.x = 2, a.x)               | f({x: 0}, {x: 0}) | o = {x: 0}; f(o, o) | 2
          f = (a, b) => (b.x, a.y = 1, b.y)                   | f({x: 0}, {x: 0}) | o = {x: 0}; f(o, o) | 1
          f = (a, b) => a.length + (b.push(1), a.length)      | f([1], [1])       | o = [1]; f(o, o)    | 3
          f = (a, b) => a[0] + (b[0] = 0.5, a[0])             | f([1], [1])       | o = [1]; f(o, o)    | 1.5
          f = (a, b) => { for (const x of a) { effects++; b.pop(); } } | f([1, 2], [1, 2]) | o = [1, 2]; f(o, o); effects | 1
          f = (a, g) => a[1] + (g(a), a[1]) | f(new Int8Array(2), Object) | f(new Int8Array(2), a => a.buffer.transfer()) | NaN
          """)
  void whatIsKnownOfOneObjectYieldsToStoresThroughAnother(
      String f, String usual, String surprise, String result) {
    check(f, usual, surprise, result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var k = 1; f = (g) => k + (g(), k)                       | f(Object) | f(() => k = 10) | 11
          f = (g) => Math.abs(-1) + (g(), Math.abs(-1))            | f(Object) | f(() => Math.abs = () => 5) | 6
          class A { m() { return 1; } } f = (g, a = new A()) => a.m() + (g(), a.m()) | f(Object) | f(() => A.prototype.m = () => 7) | 8
          f = (g, o = {}) => (g(), o.p = 1, o.p) | f(Object) | f(() => Object.prototype.__defineGetter__("p", () => 9)) | 9
          f = (g, a = [1, , 3]) => (g(), a[1])                     | f(Object) | f(() => Array.prototype[1] = 2) | 2
          """)
  void runningCodeNoticesThatItsConstantsChanged(
      String f, String usual, String surprise, String result) {
    check(f, usual, surprise, result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          o = {v: 1, get p() { effects++; return this.v + 1; }}; f = () => o.p + 1 | f() | o.v = "a"; [f(), effects] | a11,1
          o = {set p(v) { effects++; return this.v = v + 1; }}; f = (v) => o.p = v | f(i) | [f("a"), o.v, effects] | a,a1,1
          function A(v) { effects++; this.v = v + 1; return 1; } f = (v) => new A(v).v | f(i) | [f("a"), effects] | a1,1
          function A(v) { if (v < 0) return [7]; } f = (v) => new A(v)             | f(i) | f(-1) | 7
          class A extends Object { constructor(v) { super(); if (v < 0) return 1; } } f = (v) => new A(v) | f(i) | f(-1) | A derived constructor may only return an object or undefined
          function g(v) { return v + 1 + arguments[1] + arguments.length; } f = (v) => g(v, 2) | f(i) | f("a") | a122
          function g(v) { try { return v.p.q; } finally { effects++; } } f = (v) => g(v) | f({p: 1}) | try { f({}); } catch {} effects | 1
          f = (early) => { const g = () => v; if (early) g(); let v = 1; return g(); } | f(false) | f(true) | Cannot access 'v' before initialization
          """)
  void leavingInsideAnInlinedCallFinishesItOnce(
      String f, String usual, String surprise, String result) {
    check(f, usual, surprise, result);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f = (g) => g.call(null)",
        "function forward(g) { return g.apply(null, arguments); } f = (g) => forward(g)"
      })
  void callAndApplyFailInTheirOwnWords(String f) {
    check(
        f + "; fake = Object.create(f)",
        "try { f(i % 100 ? Object.bind() : fake); } catch {}",
        "f(fake)",
        "#<Function> is not a function");
  }
}
