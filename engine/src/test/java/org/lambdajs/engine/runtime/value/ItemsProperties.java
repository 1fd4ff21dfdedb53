package org.lambdajs.engine.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.runtime.value.Root.NULL;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;
import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import java.math.BigInteger;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.lambdajs.engine.runtime.object.JsObject;

class ItemsProperties {
  private static @Nullable Object throughLanes(@Nullable Object value) {
    long word = Items.word(value);
    Object ref = Items.ref(word, value);
    assertThat(word != 0).as("only one lane is live").isEqualTo(ref == null && value != null);
    return Items.read(word, ref);
  }

  @Property(seed = "1")
  void intsComeBack(@ForAll int value) {
    assertThat(throughLanes(value)).isEqualTo(value);
    assertThat(Items.word(value) >>> Items.TAG_SHIFT).isEqualTo(Items.INT_TAG >>> Items.TAG_SHIFT);
    assertThat(Items.numberOf(Items.word(value))).isEqualTo(value);
  }

  @Property(seed = "1")
  void doublesOfAnyBitsComeBackAndLookLikeNothingElse(@ForAll long bits) {
    Double value = Double.longBitsToDouble(bits);
    long word = Items.word(value);
    assertThat(throughLanes(value)).isEqualTo(value);
    assertThat(Items.isNumber(word)).isTrue();
    assertThat(word >>> Items.TAG_SHIFT).isGreaterThan(Items.INT_TAG >>> Items.TAG_SHIFT);
  }

  @Property(seed = "1")
  void bigIntsOfAnySizeComeBack(@ForAll long bits, @ForAll @IntRange(max = 63) int shift) {
    Long value = bits >> shift;
    assertThat(throughLanes(value)).isEqualTo(value);
    assertThat(Items.isNumber(Items.word(value))).isFalse();
  }

  @Test
  void theEdgesAndTheOtherTypesComeBack() {
    for (Object value :
        Arrays.asList(
            null,
            true,
            false,
            0.0,
            -0.0,
            Double.NaN,
            Double.NEGATIVE_INFINITY,
            Double.MIN_VALUE,
            (1L << 47) - 1,
            1L << 47,
            -(1L << 47),
            -(1L << 47) - 1,
            BigInteger.ONE.shiftLeft(64),
            "",
            Symbol.ITERATOR,
            UNDEFINED,
            NULL,
            new JsObject(null))) {
      assertThat(throughLanes(value)).isEqualTo(value);
    }
  }

  @Test
  void largeNegativeNumbersStayNumbersWhereverTheyRest() {
    assertThatScript(
            """
            var global, wrong = 0;
            const object = {}, array = [0];
            const captured = (() => { let kept; return {set(v) { kept = v; }, get: () => kept}; })();
            for (let round = 0; round < 4; round++) {
              for (let power = 40; power <= 1024; power++) {
                const value = -(2 ** power) - round;
                captured.set(global = object.p = array[0] = value);
                for (const read of [global, object.p, array[0], captured.get()]) {
                  if (typeof read !== 'number' || read !== value) wrong++;
                }
              }
            }
            [wrong, object.p = -(2 ** 40), typeof object.p]
            """)
        .inEveryTier()
        .isEqualTo("0,-1099511627776,number");
  }
}
