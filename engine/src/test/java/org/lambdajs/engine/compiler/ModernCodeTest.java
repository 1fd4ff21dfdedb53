package org.lambdajs.engine.compiler;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.lambdajs.engine.testing.ScriptAssert;
import org.lambdajs.engine.testing.TestRealm;

/**
 * The fast paths for callbacks and spread give what the general ones do, also when a guess fails.
 */
class ModernCodeTest {
  /** Runs {@code f} on {@code usual} until it is compiled, and then on the rest. */
  private static ScriptAssert afterWarmUp(String function, String usual, String rest) {
    return assertThatScript(
            "const f = "
                + function
                + "; for (let i = 0; i < "
                + TestRealm.HOT
                + "; i++) f("
                + usual
                + ");"
                + rest)
        .inEveryTier();
  }

  @Test
  void callbacksSkipHolesAndSeeChanges() {
    afterWarmUp(
            "(a, g) => [a.map(g), a.filter(g), a.reduce((s, x) => s + x, 0), a.some(g), a.every(g), a.find(g), a.findIndex(g)]",
            "[1, 2, 3], x => x > 1",
            "JSON.stringify([f([1, , 3], x => x !== 1), f([1, 2, 3], (x, i, a) => (a.length = 2, x))])")
        .isEqualTo(
            "[[[false,null,true],[3],4,true,false,null,1],[[1,2,null],[1,2],3,true,true,1,0]]");
  }

  @Test
  void mapDefinesItsElementsWhateverThePrototypeSays() {
    afterWarmUp(
            "(a, g) => a.map(g)",
            "[1, 2], x => x",
            """
            const trap = () => Object.defineProperty(Object.prototype, 1, {set() { throw 1 }, configurable: true});
            const mapped = f([1, 2], x => (x === 1 && trap(), x * 2));
            delete Object.prototype[1];
            mapped.join()
            """)
        .isEqualTo("2,4");
  }

  @Test
  void mapOfASubclassKeepsItsSpecies() {
    afterWarmUp(
            "a => a.map(x => x)",
            "[1]",
            "class List extends Array {} f(List.of(1)) instanceof List")
        .isEqualTo("true");
  }

  @Test
  void aCallbackHasNoFrameOfTheMethodBelowIt() {
    afterWarmUp(
            "a => a.forEach(function visit(x) { if (x) throw new Error(); })",
            "[0]",
            "try { f([1]) } catch (e) { e.stack.split('\\n').slice(1).map(line => line.trim().split(' ')[1].split(':')[0]).join() }")
        .isEqualTo("visit,f,test.js");
  }

  @Test
  void aSpreadCallTakesOtherCountsAndIterables() {
    afterWarmUp(
            "xs => ((a, b, c) => [a, b, c].join())(...xs)",
            "[1, 2]",
            "[f([1, 2]), f([1.5, 'x', 3, 4]), f([, 2]), f(new Set('ab')), f([])].join('|')")
        .isEqualTo("1,2,|1.5,x,3|,2,|a,b,|,,");
  }

  @Test
  void aSpreadObjectIsACopy() {
    afterWarmUp(
            "o => ({...o, b: 2})",
            "{a: 1, b: 1}",
            """
            const source = {a: 1, b: 1}, copy = f(source);
            copy.a = 5;
            const special = Object.defineProperty({get g() { return 7 }, 0: 'z'}, 'hidden', {value: 1});
            class Point { #secret = 1; x = 3 }
            JSON.stringify([source, copy, f(special), f(new Point()), f(null), f(Object.freeze({b: 0}))])
            """)
        .isEqualTo(
            "[{\"a\":1,\"b\":1},{\"a\":5,\"b\":2},{\"0\":\"z\",\"g\":7,\"b\":2},{\"x\":3,\"b\":2},{\"b\":2},{\"b\":2}]");
  }

  @Test
  void aSumWrapsAndAZeroLosesItsSignOnlyWhereNothingCanTell() {
    afterWarmUp(
            """
            (a, b, c) => {
              const sum = a + b, product = b * c;
              return [(a + b) >>> 1, sum | 0, sum, (b * c + b * c) | 0, 1 / (b * c + b * c), product < 1, 1 / product];
            }""",
            "1, 2, 3",
            "f(2147483647, 1, 1) + ' ' + f(0, -1, 0)")
        .isEqualTo(
            "1073741824,-2147483648,2147483648,2,0.5,false,1 2147483647,-1,-1,0,-Infinity,true,-Infinity");
  }

  @Test
  void aSiteWithManyShapesAndOneSlotStillTakesOthers() {
    afterWarmUp(
            """
            (() => {
              const many = Array.from({length: 200}, (_, i) => ({id: i, ['k' + i]: 0}));
              return (i, other) => { const o = other ?? many[i % 200]; o.id += 1; return o.id; };
            })()""",
            "i",
            "[f(0, {id: 1, z: 0}), f(0, {z: 7, id: 2}), f(0, Object.freeze({id: 3})), f(0, Object.create({id: 4}))].join()")
        .isEqualTo("2,3,3,5");
  }

  @Test
  void cuttingAStringTakesAnyIndexes() {
    afterWarmUp(
            "(a, b) => 'abcd'.substring(a, b) + '/' + 'abcd'.slice(a, b) + ('abcd'.slice(a, b) === 'b')",
            "1, 2",
            "[f(1, 2), f(2, 9), f(7, 9), f(3, 1), f(-2, 4)].join()")
        .isEqualTo("b/btrue,cd/cdfalse,/false,bc/false,abcd/cdfalse");
  }

  @Test
  void aConstantTypedArrayNoticesThatItsBufferIsDetached() {
    afterWarmUp(
            "(bytes => detach => { bytes[1] = 7; if (detach) bytes.buffer.transfer(); return bytes[1]; })(new Int32Array(2))",
            "false",
            "[f(false), f(true), f(false)].join()")
        .isEqualTo("7,,");
  }
}
