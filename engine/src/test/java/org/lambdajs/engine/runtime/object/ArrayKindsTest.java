package org.lambdajs.engine.runtime.object;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.testing.TestRealm;

class ArrayKindsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a = [1, 2]                          | int[]    | 0:1 1:2
          a = [1, , 3]                        | int[]    | 0:1 2:3
          a = [1, 2]; a[1] = 0.5 * 4          | int[]    | 0:1 1:2
          a = [1, , 3]; a[0] = 0.5            | double[] | 0:0.5 2:3
          a = [1]; a.push(-0)                 | double[] | 0:1 1:-0
          a = [1]; a.push(2 ** 31)            | double[] | 0:1 1:2147483648
          a = [NaN, , 1]                      | double[] | 0:NaN 2:1
          a = [0.5, , 1]; a.push(undefined)   | Object[] | 0:0.5 2:1 3:undefined
          a = [1]; a[1] = 2n                  | Object[] | 0:1 1:2
          a = [1, 2, 3]; a.length = 1; a[2] = 4 | int[]  | 0:1 2:4
          a = [1]; a[1e9] = 2                 | sparse   | 0:1 1000000000:2
          a = Object.freeze([1, 2]); a[0] = 3 | sparse   | 0:1 1:2
          """)
  void theStoreIsTheNarrowestThatHoldsTheElements(String script, String kind, String elements) {
    TestRealm test = new TestRealm(CompileMode.NEVER);
    JsArray array = (JsArray) test.run(script + "; a");
    assertThat(array.isDense() ? array.store.getClass().getSimpleName() : "sparse").isEqualTo(kind);
    assertThat(
            test.text(
                "Object.keys(a).map(k => k + ':' + (Object.is(a[k], -0) ? '-0' : a[k])).join(' ')"))
        .isEqualTo(elements);
  }

  @Test
  void theIntThatMarksHolesIsAnElementLikeAnyOther() {
    assertThatScript(
            """
            function store(v) { const a = [v, 1], b = [1, 1]; b[0] = v; b.push(v); return a + ' ' + b; }
            for (let i = 0; i < %d; i++) store(i);
            store(%d)
            """
                .formatted(TestRealm.HOT, ArrayStore.INT_HOLE))
        .inEveryTier()
        .isEqualTo("%1$d,1 %1$d,1,%1$d".formatted(ArrayStore.INT_HOLE));
  }

  @Test
  void noNanFromABufferBecomesAHole() {
    assertThatScript(
            """
            const words = new Uint32Array([0x3A5B0001, 0x7FF80000]), a = [0.5, 0.5];
            const doubles = new Float64Array(words.buffer), view = new DataView(words.buffer);
            let holes = 0;
            for (let i = 0; i < %d; i++) {
              a[0] = doubles[0];
              a[1] = view.getFloat64(0, true);
              holes += 2 - Object.keys(a).length;
            }
            holes
            """
                .formatted(2 * TestRealm.HOT))
        .inEveryTier()
        .isEqualTo("0");
  }
}
