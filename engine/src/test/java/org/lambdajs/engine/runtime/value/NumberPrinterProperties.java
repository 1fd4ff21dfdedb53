package org.lambdajs.engine.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NumberPrinterProperties {
  @Property(tries = 5000, seed = "1")
  void anyDoubleReadsBackFromTheFewestDigits(@ForAll long bits) {
    // Multiplying spreads the small numbers that the generator likes over all exponents.
    double value = Math.abs(Double.longBitsToDouble(bits * 0x9E37_79B9_7F4A_7C15L));
    Assume.that(Double.isFinite(value) && value != 0);
    assertShortest(value);
  }

  @Property(seed = "1")
  void aShortDecimalPrintsAsItWasWritten(
      @ForAll @IntRange(min = 1) int digits, @ForAll @IntRange(min = 0, max = 6) int places) {
    String text = BigDecimal.valueOf(digits, places).stripTrailingZeros().toPlainString();
    assertThat(NumberPrinter.print(Double.parseDouble(text))).isEqualTo(text);
  }

  @Example
  void powersOfTwoAndTheirNeighboursAreShortest() {
    for (double value = 2 * Double.MIN_VALUE; Double.isFinite(value); value *= 2) {
      assertShortest(Math.nextDown(value));
      assertShortest(value);
      assertShortest(Math.nextUp(value));
    }
  }

  private static void assertShortest(double value) {
    String printed = NumberPrinter.print(value);
    assertThat(Double.parseDouble(printed)).isEqualTo(value);
    int fewer = new BigDecimal(printed).stripTrailingZeros().precision() - 1;
    if (fewer > 0) {
      for (RoundingMode direction : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
        BigDecimal shorter = new BigDecimal(value).round(new MathContext(fewer, direction));
        assertThat(Double.parseDouble(shorter.toString())).isNotEqualTo(value);
      }
    }
  }
}
